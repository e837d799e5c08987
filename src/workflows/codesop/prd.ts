// PRD.md: what a person who comes back needs from it. Sections are known by title, whatever their number.
import type { Block, ListItem } from '../../text/markdown/blocks';
import { plainText } from '../../text/markdown/inline';
import { hasProse } from '../../text/markdown/scan';
import type { Section } from '../../text/markdown/sections';
import { withoutComments } from '../../text/markdown/visible';
import type { Place } from '../../workspace/problem';
import type { Source } from '../../workspace/source';

export interface Statement {
  readonly text: string;
  readonly at: Place;
}

export interface Prd {
  readonly file: string;
  /** Why it says nothing, or may say it wrongly. */
  readonly problem: Statement | undefined;
  /** False for some other kind of document under this name. */
  readonly followsCodesop: boolean;
  readonly product: Statement | undefined;
  readonly version: Statement | undefined;
  readonly updated: Statement | undefined;
  readonly status: Statement | undefined;
  readonly stage: Statement | undefined;
  readonly goal: Statement | undefined;
  readonly next: Statement | undefined;
  readonly inProgress: readonly Statement[];
  /** With those of the current branch's own record. */
  readonly blockers: readonly Statement[];
  readonly branchProgress: Statement | undefined;
}

interface Entry extends Statement {
  readonly isTicked: boolean;
  readonly below: readonly Entry[];
}

const titled = (names: string): RegExp => RegExp(String.raw`^[^\p{L}]*(?:${names})(?:$|\s*[(（/:：])`, 'iu');
const SNAPSHOT = titled('当前快照|當前快照|current snapshot');
const IN_PROGRESS = titled('in progress|进行中');
const NEXT_UP = titled('next up|接下来|下一步');
const BLOCKED = titled('blocked|blockers?|阻塞项?|卡点');
const PARALLEL = titled('并行开发记录|parallel (?:work|development)(?: log)?');
const NOTHING =
  /^[(（]?(?:(?:目前|当前)?暂?(?:无|没有)(?:阻塞项?|卡点)?|none|nothing|no blockers|n\/a)[)）]?[.。]?$/i;
/** Pasted text and input methods leave a bullet with an odd space or none, and then it joins the line above. */
const UNPARSED_BULLET = /\n(?=[^\S\n]*(?:[-•·]|\*\s))/;
const CHECKBOX = /^\[([ xX])\]\s*/;

export function readPrd(source: Source, branch?: string): Prd {
  const problem = source.obstacle ?? source.damage;
  const sections = source.obstacle ? [] : source.sections;
  const entriesUnder = (section: Section | undefined): Entry[] => entriesOf(source, section?.blocks ?? []);
  const section = (title: RegExp): Section | undefined => sections.find((each) => title.test(each.title));
  const open = (title: RegExp): Statement[] =>
    entriesUnder(section(title))
      .filter(({ text, isTicked }) => !isTicked && saysSomething(text))
      .map(({ text, at }) => ({ text, at }));

  const header = sections
    .filter(({ heading }) => heading.level === 1)
    .map(({ heading }) => entry(source, heading.start, heading.text));
  const snapshot = entriesUnder(section(SNAPSHOT));
  const records = section(PARALLEL)?.blocks ?? [];
  const own = entriesUnder(
    sections.find(({ heading }) => records.includes(heading) && branchIn(heading.text) === branch),
  );
  const ownBlocker = valueOf(own, '卡点|blockers?|blocked');
  return {
    file: source.path,
    problem: problem && { text: problem.message, at: { file: problem.file, line: problem.line } },
    followsCodesop: section(SNAPSHOT) !== undefined,
    product: valueOf(header, 'product|产品'),
    version: valueOf(header, 'current version|当前版本'),
    updated: valueOf(header, 'last updated|最后更新'),
    status: valueOf(header, 'status|状态'),
    stage: valueOf(snapshot, '当前阶段|當前階段|(?:current )?(?:stage|phase)'),
    goal: valueOf(snapshot, '当前目标|當前目標|(?:current )?goal'),
    next: valueOf(snapshot, '下一步|next(?: steps?)?') ?? open(NEXT_UP)[0],
    inProgress: open(IN_PROGRESS),
    blockers: [...open(BLOCKED), ...(ownBlocker ? [ownBlocker] : [])],
    branchProgress: valueOf(own, '进展|progress'),
  };
}

function branchIn(heading: string): string {
  return /^[^\s(（]*/.exec(plainText(heading).replaceAll('`', ''))?.[0] ?? '';
}

function saysSomething(text: string): boolean {
  return hasProse(text) && !NOTHING.test(text);
}

/** What follows a label, on its line or in the bullets below it. */
function valueOf(entries: readonly Entry[], labels: string): Statement | undefined {
  const pattern = RegExp(String.raw`^[^\p{L}]*(?:${labels})[_*]*\s*[:：](?:[_*]+\s)?\s*(.*)`, 'iu');
  for (const { text: line, at, below } of entries) {
    const value = pattern.exec(line)?.[1];
    const nested = below.filter(({ isTicked }) => !isTicked).map(({ text }) => text);
    const text = value === '' ? nested.join('; ') : value;
    if (text !== undefined && saysSomething(text)) return { text, at };
  }
  return undefined;
}

function entriesOf(source: Source, blocks: readonly Block[]): Entry[] {
  return blocks.flatMap((block) => {
    if (block.kind === 'list')
      return block.items.flatMap((item) =>
        entriesIn(source, item, UNPARSED_BULLET, entriesOf(source, item.children)),
      );
    if (block.kind === 'table')
      return block.rows.map(({ start, cells }) => entry(source, start, cells.join(': ')));
    return block.kind === 'paragraph' ? entriesIn(source, block, /\n/) : [];
  });
}

function entriesIn(
  source: Source,
  { start, text }: Pick<ListItem, 'start' | 'text'>,
  separator: RegExp,
  below: readonly Entry[] = [],
): Entry[] {
  let line = source.lines.lineAt(start);
  return text.split(separator).map((part, index, parts) => {
    const offset = source.lines.startOf(line) ?? start;
    line += part.split('\n').length;
    return entry(source, offset, part, index === parts.length - 1 ? below : []);
  });
}

function entry(source: Source, offset: number, markdown: string, below: readonly Entry[] = []): Entry {
  const line = plainText(withoutComments(markdown)).replace(/^[-*•·] |^[-•·](?!\d)/, '');
  const isTicked = /x/i.test(CHECKBOX.exec(line)?.[1] ?? '') || /^~~.*~~$/.test(line);
  return { text: line.replace(CHECKBOX, ''), at: source.placeAt(offset), isTicked, below };
}
