// `search` and `validate` read any folder, project or not.
import { filesBelow } from '../guidance/search/walk';
import { NodeFiles } from '../system/node-files';
import { peek } from '../system/peek';
import { oneLine } from '../text/display';
import { Snapshot } from '../workspace/snapshot';
import { readSource, Source } from '../workspace/source';
import { say } from './terminal';

export function pathsIn(folder: string): string[] {
  const snapshot = new Snapshot(new NodeFiles(folder));
  const paths = filesBelow(snapshot);
  for (const { file, message } of snapshot.folderProblems) say(`${oneLine(file)}: ${message}`);
  return paths;
}

/** One at a time and not kept, so that a large folder needs little memory. `isWanted` must not keep its bytes. */
export function* sourcesIn(
  folder: string,
  paths: readonly string[],
  isWanted: (bytes: Buffer) => boolean = () => true,
): Generator<Source, void> {
  // Like the scripts that they stand in for, these commands read a linked file wherever it is.
  const files = new NodeFiles(folder, 'anywhere');
  for (const path of paths) {
    const glimpse = peek(`${folder}/${path}`);
    if (!glimpse) yield readSource(files, path);
    else if (isWanted(glimpse)) yield new Source(path, Buffer.from(glimpse));
  }
}
