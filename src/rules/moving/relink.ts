// The edits that keep one document's links and written paths true when files move.
import type { Span, TextEdit } from '../../text/edits';
import { markedLines } from '../../text/markdown/fences';
import { decodedPart, encodedPath, fileLinksIn, type FileLink } from '../../text/markdown/links';
import { isYaml } from '../../workspace/files';
import type { Move } from '../../workspace/plan';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';
import { relinked } from './link-path';
import { absoluteMentions, mentionFinder } from './mentions';

const HTML_LINK =
  /(<(?:a|img|source|video)\b[^<>]{0,500}?\s(?:href|src)=["'])(?![a-z][a-z\d+.-]*:|\/\/)([^"'#?]+)/gi;

export function relinker(snapshot: Snapshot, moves: readonly Move[]): (source: Source) => TextEdit[] {
  const mentionEdits = mentionFinder(snapshot, moves);
  return (source) => {
    const links = isYaml(source.path) ? [] : linksIn(source);
    const edits = links.flatMap(({ start, end, path }) => {
      const fresh = relinked(snapshot, moves, source.path, path);
      if (fresh === path) return [];
      const written = source.text.slice(start, end);
      const text =
        source.text[start - 1] === '<'
          ? fresh
          : /%[89A-F]/i.test(written)
            ? encodeURI(fresh)
            : encodedPath(fresh);
      return [{ start, end, text }];
    });
    const apart = (from: readonly Span[]) => (edit: Span) => !from.some((other) => overlap(other, edit));
    const all = [...edits, ...mentionEdits(source).filter(apart(links))];
    return [...all, ...absoluteMentions(snapshot, moves, source).filter(apart(all))];
  };
}

function overlap(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

function linksIn({ text, frontmatter: { bodyStart } }: Source): FileLink[] {
  const links = fileLinksIn(text, bodyStart);
  if (!/(?:href|src)=/i.test(text)) return links;
  for (const line of markedLines(text, bodyStart)) {
    if (line.fenced) continue;
    for (const { 1: opening = '', 2: written = '', index } of line.text.matchAll(HTML_LINK)) {
      const start = line.start + index + opening.length;
      const link = { start, end: start + written.length, path: decodedPart(written) };
      const inCode = line.text.slice(0, index).split('`').length % 2 === 0;
      if (!inCode && !links.some((other) => overlap(other, link))) links.push(link);
    }
  }
  return links;
}
