import { oneLine } from '../../text/display';
import type { Span } from '../../text/edits';
import { endOfLine, startOfLine } from '../../text/lines';
import type { Source } from '../../workspace/source';

const LINES_TRIED = 20;
const BEFORE = 24;
const LENGTH = 160;

export interface Snippet {
  /** The words around the match, as one line. */
  readonly text: string;
  /** Empty, at the top, where only the path or a filter matched. */
  readonly match: Span;
}

/** The line that holds most of the needles, which come best first. One of the body beats one of the frontmatter. */
export function snippetOf(source: Source, needles: readonly string[]): Snippet {
  const { text } = source;
  const bodyStart = source.frontmatter.bodyStart % Math.max(1, text.length);
  // The one letter that is longer in lower case would shift every offset.
  const folded = text.replaceAll('İ', 'i').toLowerCase();
  let best = { worth: 0, match: { start: 0, end: 0 } };

  for (const needle of needles) {
    let at = folded.indexOf(needle);
    for (let tried = 0; at >= 0 && tried < LINES_TRIED; tried++) {
      const end = endOfLine(folded, at);
      const line = folded.slice(startOfLine(folded, at), end);
      const held = needles.reduce((sum, each) => sum + (line.includes(each) ? each.length : 0), 0);
      const worth = held + (at >= bodyStart ? 0.5 : 0);
      if (worth > best.worth) best = { worth, match: { start: at, end: at + needle.length } };
      at = folded.indexOf(needle, end + 1);
    }
  }
  if (best.worth === 0) return { text: firstProse(text, bodyStart), match: best.match };

  const lineStart = startOfLine(text, best.match.start);
  const from = best.match.start - lineStart > BEFORE * 1.5 ? best.match.start - BEFORE : lineStart;
  const words = tidied(text.slice(from, Math.min(endOfLine(text, from), from + LENGTH)));
  return { text: from > lineStart ? `…${words}` : words, match: best.match };
}

/** What to show below a title: the snippet, or the opening words if the snippet would only repeat the title. */
export function lineBelowTitle(source: Source, needles: readonly string[], title: string): string {
  const { text } = snippetOf(source, needles);
  const value = text.replace(/^\w+: (["']?)(.*)\1$/, '$2');
  return text === title || value === title ? snippetOf(source, []).text : text;
}

function firstProse(text: string, from: number): string {
  return tidied(/^[^\s#<|`].{0,160}/m.exec(text.slice(from, from + 2000))?.[0] ?? '');
}

/** Without Markdown's marks, or half of a character that was cut. */
function tidied(line: string): string {
  return oneLine(line.replace(/^[\s>|]*(?:#{1,6} |[-*+] )?/, '').replace(/\*\*|`|\p{Cs}/gu, ''));
}
