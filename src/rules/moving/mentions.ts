// Paths that are no links: in prose, code and YAML.
import type { TextEdit } from '../../text/edits';
import { endOfLine, startOfLine } from '../../text/lines';
import { literally } from '../../text/patterns';
import { isWithin, joinPath, parentPath, relativePath, resolvePath } from '../../workspace/files';
import type { Move } from '../../workspace/plan';
import { isRootName } from '../../workspace/roots';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';
import { relinked } from './link-path';

const ABSOLUTE_PATH = /(?<![\w:/.~\\-])(?:\/|[A-Za-z]:[\\/]|file:\/\/\/)[^\s`()<>"'#]{1,500}/g;

/** Finds them from the project's top, from a root, and from the document with `./` or `../`. */
export function mentionFinder(snapshot: Snapshot, moves: readonly Move[]): (source: Source) => TextEdit[] {
  const spellings = spellingsOf(snapshot, moves);
  const names = [...spellings.keys()].sort((a, b) => b.length - a.length).map(literally);
  const mention = RegExp(
    String.raw`(?<![\w./\\-]|\w@)(?:(\.\.?/[\w./-]*\.(?:md|ya?ml))|((?:\.\.?/)*)(${names.join('|')}))(?![\w-]|\.\w)`,
    'g',
  );

  const respelled = (source: Source, match: RegExpExecArray): string => {
    const { 0: written, 1: relative, 2: dots = '', 3: name = '', index } = match;
    if (relative !== undefined || dots.startsWith('..')) {
      const existsFrom = (folder: string): boolean =>
        snapshot.entry(resolvePath(folder, written) ?? '') !== undefined;
      if (existsFrom(parentPath(source.path))) return relinked(snapshot, moves, source.path, written);
      // As in a shell command, which runs at the top.
      return existsFrom('') ? relinked(snapshot, moves, '', written) : written;
    }
    const move = spellings.get(name);
    return move && isMeant(snapshot, source, move, name, index + dots.length) ? dots + move.to : written;
  };
  return (source) =>
    [...source.text.matchAll(mention)].flatMap((match) => {
      const text = respelled(source, match);
      return text === match[0] ? [] : [{ start: match.index, end: match.index + match[0].length, text }];
    });
}

/** Each move by the ways in which its old path is written; `to` is written in the same way. */
function spellingsOf(snapshot: Snapshot, moves: readonly Move[]): Map<string, Move> {
  const spellings = new Map(moves.map((move) => [move.from, move]));
  for (const { from, to } of moves) {
    const [root = ''] = from.split('/');
    const short = relativePath(root, from);
    if (isRootName(root) && isWithin(to, root) && short.includes('/') && !snapshot.entry(short))
      spellings.set(short, { from, to: relativePath(root, to) });
  }
  return spellings;
}

function isMeant(snapshot: Snapshot, { path, text }: Source, move: Move, name: string, at: number): boolean {
  const isBare = !name.includes('/');
  if (snapshot.entry(move.from)?.isFolder) {
    if (!isBare) return true;
    // "easysdd" alone is a word, "easysdd/codestable" a choice of two, and beside the new name the old one is history.
    const next = /^[/\\]([\w.-]*)/.exec(text.slice(at + name.length, at + name.length + 20))?.[1];
    if (next === '') return !text.slice(startOfLine(text, at), endOfLine(text, at)).includes(`${move.to}/`);
    return next !== undefined && !isRootName(next);
  }
  // A bare name counts only as code, and not in a root, where "DESIGN.md" is likelier one of the root's own.
  if (isBare && (!/[`@[]/.test(text.charAt(at - 1)) || isRootName(path.split('/')[0] ?? ''))) return false;
  const neighbour = joinPath(parentPath(path), name);
  return neighbour === move.from || !snapshot.entry(neighbour);
}

/** A renamed root in a path from someone's own disk, known by the file that the rest of the path names. */
export function absoluteMentions(snapshot: Snapshot, moves: readonly Move[], { text }: Source): TextEdit[] {
  const move = moves.find(({ from }) => isRootName(from));
  if (!move || !text.includes(move.from)) return [];
  return [...text.matchAll(ABSOLUTE_PATH)].flatMap(({ 0: written, index }) => {
    const path = written.replaceAll('\\', '/');
    const at = path.lastIndexOf(`/${move.from}/`) + 1;
    const rest = /^[^/]+\/[\w-]+\/[\w./-]*\w/.exec(path.slice(at))?.[0];
    if (at <= 1 || rest === undefined || !snapshot.entry(rest)) return [];
    return [{ start: index + at, end: index + at + move.from.length, text: move.to }];
  });
}
