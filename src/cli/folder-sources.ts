// `search` and `validate` read any folder, project or not.
import { statSync } from 'node:fs';
import { t } from '@vscode/l10n';
import { filesBelow } from '../guidance/search/walk';
import { unless } from '../system/errors';
import { NodeFiles } from '../system/node-files';
import { peek } from '../system/peek';
import { oneLine } from '../text/display';
import { FileError } from '../workspace/files';
import { Snapshot } from '../workspace/snapshot';
import { Source } from '../workspace/source';
import { say } from './terminal';

export function kindAt(path: string): 'folder' | 'file' | undefined {
  return unless(['ENOENT', 'ENOTDIR', 'EACCES', 'ELOOP', 'ENAMETOOLONG'], () =>
    statSync(path).isDirectory() ? 'folder' : 'file',
  );
}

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
    if (!glimpse) yield new Source(path, contentOf(files, path));
    else if (isWanted(glimpse)) yield new Source(path, Buffer.from(glimpse));
  }
}

function contentOf(files: NodeFiles, path: string): Buffer | FileError {
  try {
    return files.read(path) ?? new FileError(path, t('it is gone, or is a broken link.'));
  } catch (error) {
    if (error instanceof FileError) return error;
    throw error;
  }
}
