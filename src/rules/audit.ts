import { t } from '@vscode/l10n';
import { oneLine } from '../text/display';
import type { Span } from '../text/edits';
import { findSection, scanSections } from '../text/markdown/sections';
import { countOfNature, MOST_OF_A_NATURE, wrongCounts, type Counted } from '../workflows/audit/counts';
import { openAudit } from '../workflows/audit/open';
import { hasContent } from '../workflows/common/document';
import { isOpen } from '../workspace/item';
import type { Document } from './documents';
import { hasAnchor } from './issue';
import { fixIn, lineAt, titleLine, type Flaw, type Rule } from './rule';

function findingsOf({ snapshot, item }: Document): Counted[] {
  return item ? openAudit(snapshot, item).entries : [];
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
    const wrong = wrongCounts(source, findings);
    const [first] = wrong;
    if (!first) return;
    yield {
      at: first,
      message: first.isTotal
        ? t('This says {0} findings, but the audit has {1}. Recount it.', first.written, findings.length)
        : t('This table does not match the findings, which count {0} here. Recount it.', first.text),
      fix: fixIn(
        source,
        'mechanical',
        t('Recount the audit'),
        wrong.map(({ start, end, text }) => ({ start, end, text })),
      ),
    };
  },
};

const tooManyFindings: Rule = {
  id: 'too-many-findings',
  severity: 'info',
  on: ['audit/index'],
  *check(document) {
    const findings = findingsOf(document);
    for (const nature of new Set(findings.flatMap(({ natures }) => natures.slice(0, 1)))) {
      const count = countOfNature(findings, nature);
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
  if (hasAnchor(text) || /^[ \t]*(?:```|~~~)|\w\.[a-z]+` ?(?:的 ?)?`\w/m.test(text)) return;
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
