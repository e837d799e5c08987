import { joinPath, type Files } from '../../workspace/files';

/** Every file below a folder, in path order. Hidden ones count; links to folders are not followed. */
export function filesBelow(files: Pick<Files, 'list'>, folder = '', found: string[] = []): string[] {
  for (const { name, isFolder, isLink } of files.list(folder)) {
    if (!isFolder) found.push(joinPath(folder, name));
    else if (!isLink) filesBelow(files, joinPath(folder, name), found);
  }
  return found;
}
