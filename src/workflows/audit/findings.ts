import { plainText } from '../../text/markdown/inline';
import { labelledValue } from '../../text/markdown/scan';
import { scanSections } from '../../text/markdown/sections';
import { scanTables } from '../../text/markdown/table';
import { fileName, isMarkdown, withoutExtension } from '../../workspace/files';
import { topOf, type Place } from '../../workspace/problem';
import type { Source } from '../../workspace/source';
import { STATUS_LABEL, statusOf, titleOf } from '../common/document';
import type { Roles, Unit } from '../common/unit';
import { meaningOf } from '../common/vocabulary';

export const AUDIT_ROLES = {
  index: { docTypes: ['audit-index'] },
  'approval-report': {},
} as const satisfies Roles<string>;

export type AuditUnit = Unit<keyof typeof AUDIT_ROLES>;

export interface Finding {
  readonly name: string;
  readonly title: string | undefined;
  /** Its own, else that of its row in the index. */
  readonly status: string | undefined;
  readonly severity: string | undefined;
  /** Its own file, or the index that it is written in. */
  readonly source: Source;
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
    const status =
      statusOf(source) ?? (index && statusInTable(index, [name, source.field('finding_id')], number));
    return {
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
  for (const { title, heading, start, end } of scanSections(index.text, index.frontmatter.bodyStart)) {
    const [label, number] = FINDING_HEADING.exec(title) ?? [];
    if (number === undefined || heading.level === 1 || numbered.has(Number(number))) continue;
    const status =
      labelledValue(index.text, STATUS_LABEL, start, end)?.value ??
      statusInTable(index, [label], number) ??
      title
        .split(/[(（[【,，)）\]】—]/)
        .slice(1)
        .find(isClosingWord);
    const name = `finding-${String(numbered.size + 1).padStart(2, '0')}`;
    const severity = SEVERITY.exec(index.text.slice(heading.start, end))?.[0];
    numbered.set(Number(number), {
      name,
      title,
      status,
      severity,
      source: index,
      at: index.placeAt(heading.start),
    });
  }
  return [...numbered.values()];
}

const tables = new WeakMap<Source, ReturnType<typeof scanTables>>();

function tablesOf(index: Source): ReturnType<typeof scanTables> {
  const found = tables.get(index) ?? scanTables(index.text, index.frontmatter.bodyStart);
  tables.set(index, found);
  return found;
}

/** The status in the row that starts with this number or one of these names, or links to one. */
function statusInTable(
  index: Source,
  names: readonly (string | undefined)[],
  number: string | undefined,
): string | undefined {
  const isName = (cell: string): boolean =>
    names.some((name) => name && (plainText(cell) === name || cell.includes(`${name}.md`)));
  const isNumber = (cell = ''): boolean =>
    Number(/^\W*(?:F|finding|发现)?[\s-]*(\d+)\W*$/i.exec(plainText(cell))?.[1]) === Number(number);

  for (const table of tablesOf(index)) {
    const row =
      table.rows.find(({ cells }) => cells.some(isName)) ??
      table.rows.find(({ cells }) => isNumber(cells[0]));
    const column = table.header.findIndex((cell) => /状态|status|^处[理置]|resolution/i.test(cell));
    const cell = column >= 0 ? row?.cells[column] : row?.cells.find(isClosingWord);
    if (cell) return plainText(cell);
  }
  return undefined;
}

/** Outside a status column only a word on its own counts, so the title "Fixed width breaks" does not. */
function isClosingWord(text: string): boolean {
  const alone = /^[^\p{L}]*\p{L}{2,12}[^\p{L}]*$/u.test(text) && !/\p{Script=Han}{5}/u.test(text);
  return alone && ['finished', 'dropped'].includes(meaningOf(text));
}
