// What no fix may do: change a phase, or void an approval.
import type { Buffer } from 'node:buffer';
import { bodyRevision, sha256 } from '../text/digest';
import { editBytes } from '../text/encoding';
import { nodeAt } from '../text/yaml/nodes';
import { notesPathOf } from '../workflows/review/notes-file';
import { withoutExtension } from '../workspace/files';
import type { Fix } from '../workspace/problem';
import type { Snapshot } from '../workspace/snapshot';
import { Source } from '../workspace/source';
import { unitAt } from './documents';

export type Contents = Map<string, Buffer>;

/**
 * The files after a fix, with every digest of the edited one renewed if it was valid. Undefined if the fix was
 * made for another text, or would leave its file harder to read.
 */
export function contentsAfter(
  snapshot: Snapshot,
  { file, basis, edits }: Omit<Fix, 'title' | 'kind'>,
): Contents | undefined {
  const before = snapshot.source(file);
  if (before.text !== basis || before.obstacle || before.damage) return undefined;
  const edited = new Source(file, editBytes(before.bytes, edits));
  if (edited.problems.length > before.problems.length) return undefined;

  const contents: Contents = new Map([[file, edited.bytes]]);
  const renew = (path: string, key: string, old: string, fresh: string): void => {
    if (old === fresh || !snapshot.entry(path)) return;
    const holder = path === file ? edited : snapshot.source(path);
    const node = holder.obstacle || holder.damage ? undefined : nodeAt(holder.data, key);
    const at = node ? holder.text.slice(node.start, node.end).indexOf(old) : -1;
    if (!node || at < 0) return;
    const start = node.start + at;
    contents.set(path, editBytes(holder.bytes, [{ start, end: start + old.length, text: fresh }]));
  };

  const [root = '', folder, unit = ''] = file.split('/');
  const bodies = [bodyRevision(before.body), bodyRevision(edited.body)] as const;
  renew(file, 'approved_revision', ...bodies);
  renew(notesPathOf(file), 'changes_requested_at', ...bodies);
  if (folder === 'epics') {
    const work = `${root}/work/epic-${withoutExtension(unit)}.md`;
    renew(work, 'approved_revision', sha256(before.bytes), sha256(contents.get(file) ?? ''));
  }
  return contents;
}

export function keepsPhases(snapshot: Snapshot, contents: Contents): boolean {
  const after = snapshot.with(contents);
  const phases = (each: Snapshot, path: string): string =>
    JSON.stringify(unitAt(each, path)?.items.map(({ id, phase }) => [id, phase]));
  return [...contents.keys()].every((path) => phases(snapshot, path) === phases(after, path));
}
