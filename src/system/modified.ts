import { statSync } from 'node:fs';
import { join } from 'node:path';
import { OUT_OF_REACH, unless } from './errors';

/** Files that were changed at the same moment keep their order. */
export function lastModifiedFirst<T extends { readonly path: string }>(
  folder: string,
  files: readonly T[],
): T[] {
  const timeOf = ({ path }: T): number =>
    unless(OUT_OF_REACH, () => statSync(join(folder, path)).mtimeMs) ?? 0;
  return files
    .map((file) => ({ file, time: timeOf(file) }))
    .sort((a, b) => b.time - a.time)
    .map(({ file }) => file);
}
