// The options of an approval report, which agents write as sub-headings, a list, a table or lettered lines.
import type { Span } from '../../text/edits';
import { linesOf } from '../../text/lines';
import { plainText } from '../../text/markdown/inline';
import type { Section } from '../../text/markdown/sections';

export interface ApprovalOption {
  /** The letter or number that the report gives it, else its place. */
  readonly key: string;
  readonly label: string;
  readonly recommended: boolean;
  /** Whether choosing it says no. */
  readonly rejects: boolean;
}

interface Candidate extends Span {
  readonly text: string;
}

const KEY =
  /^(?:(?:option|方案|选项) ?([A-Z]|\d{1,2})(?!\w)|([A-Z]|\d{1,2})(?=[.)、:：）（](?!\d)| [—–(-]))[\s.)、:：）—–-]*/i;
const NAMED_KEY =
  /(?:[Oo]ption|方案|选项|选择?|[Rr]ecommend(?:ed)?:?|推荐|建议|^) ?([A-Z](?![\w']| [a-z])|\d{1,2}(?=[.。,，:：（)]|$| \())/;
const RECOMMENDED = /(?<!not |不)(?:recommended|推荐)/i;
/** The word must stand alone: "Reject empty names" is a plan, not a no. */
const REJECTS =
  /^(?:reject(?:ed)?|decline|deny|revise|request changes|(?:do not|don't) approve|no|拒绝|驳回|否决|修订|退回|暂?不(?:批准|同意|授权|允许))(?: it| this)?\s*(?:$|[,.:;/(—–，。：；（]|- )/i;

/** `recommendation` is the text of the report's section of that name. */
export function optionsIn(text: string, section: Section, recommendation: string): ApprovalOption[] {
  const candidates = candidatesIn(text, section).map((each) => ({ ...each, text: plainText(each.text) }));
  const written = candidates.map((each) => keyIn(each.text));
  const keyed = written.every((key) => key !== undefined) && new Set(written).size === written.length;
  const advised = NAMED_KEY.exec(plainText(recommendation))?.[1];
  const marked = candidates.map(({ start, end }) => RECOMMENDED.test(text.slice(start, end)));
  return candidates.map((candidate, index) => {
    const key = (keyed ? written[index] : undefined) ?? String(index + 1);
    const label = (keyed && candidate.text.replace(KEY, '')) || candidate.text;
    const recommended = marked.includes(true) ? marked[index] === true : key === advised;
    return { key, label, recommended, rejects: REJECTS.test(label.replaceAll('`', '')) };
  });
}

function keyIn(label: string): string | undefined {
  const [, named, bare] = KEY.exec(label) ?? [];
  return (named ?? bare)?.toUpperCase();
}

function candidatesIn(text: string, { blocks, end }: Section): readonly Candidate[] {
  const headings = blocks.filter((block) => block.kind === 'heading');
  const outer = headings.filter(({ level }) => level === headings[0]?.level);
  if (outer.length > 1) return outer.map((each, index) => ({ ...each, end: outer[index + 1]?.start ?? end }));

  const lettered = blocks
    .flatMap((block) => (block.kind === 'paragraph' ? [...linesOf(text, block.start, block.end)] : []))
    .filter((line) => keyIn(plainText(line.text)) !== undefined);
  if (lettered.length > 1) return lettered;

  const first = blocks.find((block) => block.kind === 'list' || block.kind === 'table');
  if (first?.kind !== 'table') return first?.items ?? [];
  return first.rows.map((row) => ({ ...row, text: row.cells.slice(0, 2).join(' — ') }));
}
