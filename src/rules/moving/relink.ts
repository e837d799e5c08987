// The edits that keep one document's links and written paths true when files move.
import type { Span, TextEdit } from '../../text/edits';
import { markedLines } from '../../text/markdown/fences';
import { decodedPart, encodedPath, fileLinksIn, type FileLink } from '../../text/markdown/links';
import { isWithin, isYaml, joinPath, parentPath, relativePath, resolvePath } from '../../workspace/files';
import { movedPath, type Move } from '../../workspace/plan';
import { isRootName } from '../../workspace/roots';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';

const HTML_LINK =
  /(<(?:a|img|source|video)\b[^<>]{0,500}?\s(?:href|src)=["'])(?![a-z][a-z\d+.-]*:|\/\/)([^"'#?]+)/gi;
/** `items[0](x)` is no link. */
const LOOKS_LIKE_A_PATH = /^\.\.?\/|\.(?:md|markdown|ya?ml|png|jpe?g|gif|svg|pdf)$/i;
/** Stands in for the folders above the project, so that a link may leave it. */
const ABOVE = Array.from({ length: 16 }, () => '\0').join('/');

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
    return [...edits, ...mentionEdits(source).filter((edit) => !links.some((link) => overlap(link, edit)))];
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

/** A link's path after the moves, written from the same starting point as before. */
function relinked(snapshot: Snapshot, moves: readonly Move[], document: string, path: string): string {
  const slash = path.endsWith('/') ? '/' : '';
  const exists = (from: string): boolean => snapshot.entry(resolvePath(from, path) ?? '') !== undefined;
  const folder = parentPath(document);
  const isExplicit = /^\.\.?\//.test(path);

  if (path.startsWith('/') || (!isExplicit && !exists(folder))) {
    // Agents also write links from the project's top, or from their root.
    const [first = ''] = path.split('/');
    const [root = ''] = document.split('/');
    const fromTop = first === '' || isRootName(first) || exists('');
    const base = fromTop ? '' : isRootName(root) && exists(root) ? root : undefined;
    if (base !== undefined) {
      const target = resolvePath(base, path) ?? '';
      const [newBase, moved] = [movedPath(base, moves), movedPath(target, moves)];
      if (relativePath(newBase, moved) === relativePath(base, target)) return path;
      return (first === '' ? '/' : '') + relativePath(newBase, moved) + slash;
    }
    if (!LOOKS_LIKE_A_PATH.test(path)) return path;
  }

  const inside = resolvePath(folder, path);
  const target =
    inside === undefined
      ? resolvePath(joinPath(ABOVE, folder), path)
      : resolvePath(ABOVE, movedPath(inside, moves));
  const newFolder = resolvePath(ABOVE, parentPath(movedPath(document, moves))) ?? '';
  if (target === undefined || resolvePath(newFolder, path) === target) return path;
  const fresh = relativePath(newFolder, target).replace(/\/$/, '') || '.';
  return (path.startsWith('./') && !/^\.\.?(?:\/|$)/.test(fresh) ? './' : '') + fresh + slash;
}

/** Paths in prose, code and YAML: from the project's top, from a root, or from the document with `./` or `../`. */
function mentionFinder(snapshot: Snapshot, moves: readonly Move[]): (source: Source) => TextEdit[] {
  const spellings = new Map<string, Move>(moves.map((move) => [move.from, move]));
  for (const move of moves) {
    const [root = ''] = move.from.split('/');
    const short = relativePath(root, move.from);
    if (isRootName(root) && isWithin(move.to, root) && short.includes('/') && !snapshot.entry(short))
      spellings.set(short, { from: move.from, to: relativePath(root, move.to) });
  }
  const names = [...spellings.keys()]
    .sort((a, b) => b.length - a.length)
    .map((name) => name.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  const mention = RegExp(
    String.raw`(?<![\w./\\-]|\w@)(?:((?:\.\.?/)+[\w./-]*\.(?:md|ya?ml))|((?:\.\.?/)*)(${names.join('|')}))(?![\w-]|\.\w)`,
    'g',
  );

  return ({ path: document, text }) =>
    [...text.matchAll(mention)].flatMap(
      ({ 0: written, 1: relative, 2: dots = '', 3: name = '', index: start }) => {
        const end = start + written.length;
        const edit = (fresh: string): TextEdit[] => (fresh === written ? [] : [{ start, end, text: fresh }]);
        if (relative !== undefined || dots.startsWith('..')) {
          const from = [parentPath(document), ''].find((base) =>
            snapshot.entry(resolvePath(base, written) ?? ''),
          );
          // As in a shell command, which runs at the top.
          return from === undefined
            ? []
            : edit(relinked(snapshot, moves, from === '' ? '' : document, written));
        }
        const move = spellings.get(name);
        if (!move) return [];
        if (snapshot.entry(move.from)?.isFolder) {
          // "easysdd" alone is a word, and "easysdd/codestable" a choice of two.
          const next = /^[/\\]([\w.-]*)/.exec(text.slice(end, end + 20))?.[1];
          return !name.includes('/') && (next === undefined || isRootName(next)) ? [] : edit(dots + move.to);
        }
        // A bare name counts only as code, and a neighbour of that name is the likelier meaning.
        if (!name.includes('/') && !/[`@[]/.test(text.charAt(start - 1))) return [];
        const neighbour = joinPath(parentPath(document), name);
        const isAmbiguous = !name.includes('/') && isRootName(document.split('/')[0] ?? '');
        if (isAmbiguous || (neighbour !== move.from && snapshot.entry(neighbour))) return [];
        return edit(dots + move.to);
      },
    );
}
