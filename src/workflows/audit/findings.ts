import type { Span } from '../../text/edits';
import { markedLines } from '../../text/markdown/fences';
import { labelledValue, labelPattern, type LabelledValue } from '../../text/markdown/scan';
import { scanSections, type Section } from '../../text/markdown/sections';
import { fileName, isMarkdown, withoutExtension } from '../../workspace/files';
import { topOf, type Place } from '../../workspace/problem';
import type { Source } from '../../workspace/source';
import { STATUS_LABEL, statusOf, titleOf } from '../common/document';
import type { Roles, Unit } from '../common/unit';
import { isClosingWord, statusInTable, type RowKey } from './index-table';

export const AUDIT_ROLES = {
  index: { docTypes: ['audit-index'] },
  'approval-report': {},
} as const satisfies Roles<string>;

export type AuditUnit = Unit<keyof typeof AUDIT_ROLES>;

export interface Finding extends RowKey {
  readonly name: string;
  readonly title: string | undefined;
  /** Its own, else that of its row in the index. */
  readonly status: string | undefined;
  readonly severity: string | undefined;
  /** Its own file, or the index that it is written in. */
  readonly source: Source;
  /** Its part of the index, if it is written there. */
  readonly section?: Section;
  readonly at: Place;
}

const FINDING_HEADING = /^[^\p{L}\d]*(?:发现|finding|F)[\s#-]*(\d+)(?![\d.]\d|\s*[个条项])/iu;
const SEVERITY = /\bP[0-3]\b/;

export function findingsOf(unit: AuditUnit): Finding[] {
  const index = unit.get('index');
  const files = unit.documents
    .filter(({ path, role, isFolder }) => !role && !isFolder && isMarkdown(path))
    .map(({ path }) => unit.snapshot.source(path))
    .filter(
      (source) =>
        /^finding[-_]?\d/i.test(fileName(source.path)) || source.field('doc_type') === 'audit-finding',
    );
  if (files.length === 0) return index ? findingsInIndex(index) : [];

  return files.map((source) => {
    const name = withoutExtension(fileName(source.path));
    const number = /^finding[-_]?(\d+)/i.exec(name)?.[1];
    const key = { names: [name, source.field('finding_id')], number: Number(number) };
    const status = statusOf(source) ?? (index && statusInTable(index, key));
    return {
      ...key,
      name,
      title: titleOf(source),
      status,
      severity: source.field('severity'),
      source,
      at: topOf(source.path),
    };
  });
}

function findingsInIndex(index: Source): Finding[] {
  const numbered = new Map<number, Finding>();
  for (const section of scanSections(index.text, index.frontmatter.bodyStart)) {
    const { title, heading, end } = section;
    const [label, number] = FINDING_HEADING.exec(title) ?? [];
    if (number === undefined || heading.level === 1 || numbered.has(Number(number))) continue;
    const key = { names: [label], number: Number(number) };
    const status =
      labelledLine(index, section, STATUS_LABEL)?.value ??
      statusInTable(index, key) ??
      title
        .split(/[(（[【,，)）\]】—]/)
        .slice(1)
        .find(isClosingWord);
    const name = `finding-${String(numbered.size + 1).padStart(2, '0')}`;
    const severity = SEVERITY.exec(index.text.slice(heading.start, end))?.[0];
    numbered.set(Number(number), {
      ...key,
      name,
      title,
      section,
      status,
      severity,
      source: index,
      at: index.placeAt(heading.start),
    });
  }
  return [...numbered.values()];
}

/** A line such as `Status: open`, but not in quoted code. */
export function labelledLine(
  { text }: Source,
  { start, end }: Span,
  label: RegExp,
): LabelledValue | undefined {
  for (const line of markedLines(text.slice(0, end), start)) {
    const found = line.fenced ? undefined : labelledValue(text, label, line.start, line.end);
    if (found) return found;
  }
  return undefined;
}

/** A field of its frontmatter, or for a finding in the index a line of its section. */
export function fieldOf({ source, section }: Finding, ...keys: readonly string[]): string | undefined {
  return section ? labelledLine(source, section, labelPattern(...keys))?.value : source.field(...keys);
}
