import type { Span } from '../edits';
import { markedLines } from './fences';

/** The span is the path as written, without its fragment or line. */
export interface FileLink extends Span {
  readonly path: string;
}

/** Code spans and comments come first, so that a link inside one is passed over. */
const LINK =
  /(?<!`)(`+)(?!`).*?\1|<!--.*?-->|(\]\(\s*<?|^ {0,3}\[[^\]^][^\]]*\]: +<?)((?<=<)[^>]+|(?:[^\s()]|\([^\s()]*\))+)/g;

/** Every link has one, and it is far quicker to find. */
export const LINK_SIGN = /\][(:]/g;

/** Links and images that lead to files, not to the web or a heading of the same document. */
export function fileLinksIn(text: string, from = 0): FileLink[] {
  const links: FileLink[] = [];
  if (text.search(LINK_SIGN) < 0) return links;
  for (const line of markedLines(text, from)) {
    if (line.fenced || line.text.search(LINK_SIGN) < 0) continue;
    for (const { 2: opening, 3: target, index } of line.text.slice(0, 5000).matchAll(LINK)) {
      const written = target?.replace(/(?:[#?].*|:\d[\d:,-]*)$/, '');
      if (opening === undefined || !written || /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(written)) continue;
      const start = line.start + index + opening.length;
      links.push({ start, end: start + written.length, path: decodedPart(written) });
    }
  }
  return links;
}

export function decodedPart(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

export function encodedPath(path: string): string {
  return path.replace(/[\s()<>#?%]/g, (character) =>
    character === '(' ? '%28' : character === ')' ? '%29' : encodeURIComponent(character),
  );
}
