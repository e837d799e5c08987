import { truncate } from '../text/display';
import { slugOf } from '../workflows/common/unit';
import type { Commit } from '../workspace/git';
import type { Item } from '../workspace/item';

const TITLE_COLUMNS = 66;
/** Fewer commits show no style. */
const FEWEST_COMMITS = 3;
const TYPES = 'feat|fix|docs?|chore|refactor|tests?|perf|build|ci|style|revert|release';
const TYPED = RegExp(String.raw`^(?:${TYPES})(?:\([^)]*\))?!?[:：]`, 'i');
const BRACKETED = RegExp(String.raw`^\[(?:${TYPES})\]`, 'i');
const UNPREFIXED = /^(?![^\s:：]+[:：])[\p{L}\p{N}]/u;

/** In the style of most recent commits, else as `feat: title`. A title that is cut stands whole below. */
export function commitMessage(
  { kind, name, title }: Pick<Item, 'kind' | 'name' | 'title'>,
  recent: readonly Commit[],
): string {
  const mostly = (style: RegExp): boolean =>
    recent.length >= FEWEST_COMMITS &&
    recent.filter(({ subject }) => style.test(subject)).length > recent.length * 0.6;
  const word = kind === 'issue' ? 'fix' : kind === 'refactor' ? 'refactor' : 'feat';
  const type = mostly(/^\[?[A-Z][a-z]/) ? word.replace(/^./, (first) => first.toUpperCase()) : word;
  const short = truncate(title, TITLE_COLUMNS);

  let subject = `${word}: ${short}`;
  if (mostly(TYPED)) {
    const scope = mostly(/^\w+\(/) ? `(${slugOf(name)})` : '';
    const lowered = mostly(/^[^:：]+[:：] ?[a-z]/)
      ? short.replace(/^[A-Z](?=[a-z]* )/, (letter) => letter.toLowerCase())
      : short;
    subject = `${type}${scope}${mostly(/^[^:：]+：/) ? '：' : ': '}${lowered}`;
  } else if (mostly(BRACKETED)) subject = `[${type}] ${short}`;
  // An issue's title names the fault, so alone it would read as if the commit brought it.
  else if (mostly(UNPREFIXED))
    subject = kind === 'issue' ? `${mostly(/^\p{Script=Han}/u) ? '修复：' : `${type}: `}${short}` : short;
  return short === title ? subject : `${subject}\n\n${title}`;
}
