import { t } from '@vscode/l10n';
import { oneLine } from '../text/display';
import type { Span, TextEdit } from '../text/edits';
import { plainText } from '../text/markdown/inline';
import { findSection, scanSections } from '../text/markdown/sections';
import { cellsOf, scanTables } from '../text/markdown/table';
import { hasContent } from '../workflows/common/document';
import { statusWord } from '../workflows/common/vocabulary';
import { isOpen, type Item } from '../workspace/item';
import type { Source } from '../workspace/source';
import type { Document } from './documents';
import { textNodeAt } from './fields';
import { hasAnchor } from './issue';
import { fixIn, lineAt, titleLine, type Flaw, type Rule } from './rule';
import { schemaOf } from './schema';

const MOST_OF_A_NATURE = 5;

interface Counted extends Item {
  readonly nature: string | undefined;
}

function findingsOf({ snapshot, items }: Document): Counted[] {
  return items
    .filter(({ kind }) => kind === 'finding')
    .map((item) => {
      const written = item.documents[0] && snapshot.source(item.path).field('nature', 'dimension', 'type');
      return { ...item, nature: written && statusWord(written) };
    });
}

/** Whether dropped findings still count is the author's choice. */
function isCount(written: number, findings: readonly Counted[]): boolean {
  return (
    written === findings.length || written === findings.filter(({ phase }) => phase !== 'dropped').length
  );
}

/** The wrong numbers in the table of natures by severity, put right. */
function matrixEdits(source: Source, findings: readonly Counted[]): TextEdit[] {
  const natures = schemaOf('finding/finding').values?.nature ?? [];
  if (!findings.every(({ nature = '', severity = '' }) => natures.includes(nature) && /^P\d$/.test(severity)))
    return [];
  const isTotal = (cell = ''): boolean => /^(?:合计|总计|小计|total)$/i.test(plainText(cell));
  const table = scanTables(source.text, source.frontmatter.bodyStart).find(
    ({ header, rows }) =>
      header.includes('P1') && rows.some(({ cells }) => natures.includes(plainText(cells[0] ?? ''))),
  );
  return (table?.rows ?? []).flatMap((row) => {
    const [label, ...cells] = cellsOf(source.text, row);
    const nature = plainText(label?.value ?? '');
    if (!isTotal(nature) && !natures.includes(nature)) return [];
    return cells.flatMap(({ value, start }, column) => {
      const severity = table?.header[column + 1] ?? '';
      const [, marks = '', number] = /^(\**)(\d+)\**$/.exec(value) ?? [];
      if (number === undefined || !(isTotal(severity) || /^P\d$/.test(severity))) return [];
      const counted = findings.filter(
        (each) =>
          (isTotal(nature) || each.nature === nature) && (isTotal(severity) || each.severity === severity),
      );
      const at = start + marks.length;
      return isCount(Number(number), counted)
        ? []
        : [{ start: at, end: at + number.length, text: String(counted.length) }];
    });
  });
}

const auditTotal: Rule = {
  id: 'audit-total',
  severity: 'warning',
  on: ['audit/index'],
  *check(document) {
    const { source } = document;
    const findings = findingsOf(document);
    // Its findings may be written in some way that we do not read.
    if (findings.length === 0) return;
    const total = textNodeAt(source.data, 'total_findings');
    const written = /^\d+/.exec(total?.value ?? '')?.[0];
    const at = total && written !== undefined ? source.text.indexOf(written, total.start) : -1;
    const isWrong = written !== undefined && !isCount(Number(written), findings);
    const totalEdits = isWrong
      ? [{ start: at, end: at + written.length, text: String(findings.length) }]
      : [];
    const edits = [...totalEdits, ...matrixEdits(source, findings)];
    const [first] = edits;
    if (!first) return;
    yield {
      at: first,
      message: isWrong
        ? t('This says {0} findings, but the audit has {1}. Recount it.', written, findings.length)
        : t('This table does not match the findings, which count {0} here. Recount it.', first.text),
      fix: fixIn(source, 'mechanical', t('Recount the audit'), edits),
    };
  },
};

const tooManyFindings: Rule = {
  id: 'too-many-findings',
  severity: 'info',
  on: ['audit/index'],
  *check(document) {
    const natures = findingsOf(document).flatMap(({ nature, phase }) =>
      nature && phase !== 'dropped' ? [nature] : [],
    );
    for (const nature of new Set(natures)) {
      const count = natures.filter((each) => each === nature).length;
      if (count <= MOST_OF_A_NATURE) continue;
      yield {
        at: titleLine(document.source),
        message: t(
          'There are {0} findings of the nature "{1}". Keep the five that matter most.',
          count,
          oneLine(nature),
        ),
      };
    }
  },
};

function* lackOfEvidence(text: string, at: Span): Generator<Flaw> {
  // Quoted code, or a file with a function named after it, is as good as a line number.
  if (hasAnchor(text) || /^\s*(?:```|~~~)|\w\.[a-z]+` ?(?:的 ?)?`\w/m.test(text)) return;
  yield { at, message: t('This finding shows no evidence. Point at the code as file:line.') };
}

const findingWithoutEvidence: Rule = {
  id: 'finding-without-evidence',
  severity: 'warning',
  on: ['finding/finding', 'audit/index'],
  *check({ source, type, items }) {
    const sections = scanSections(source.text, source.frontmatter.bodyStart);
    if (type === 'finding/finding') {
      const heading = findSection(sections, /证据|evidence/i)?.heading;
      if (hasContent(source))
        yield* lackOfEvidence(source.text, heading ? lineAt(heading.start) : titleLine(source));
      return;
    }
    const written = items.filter(
      (item) => item.kind === 'finding' && isOpen(item) && item.path === source.path,
    );
    for (const { heading, end } of sections) {
      if (written.some(({ at }) => at.line === source.placeAt(heading.start).line))
        yield* lackOfEvidence(source.text.slice(heading.start, end), lineAt(heading.start));
    }
  },
};

export const AUDIT_RULES: readonly Rule[] = [auditTotal, tooManyFindings, findingWithoutEvidence];
