import type { Buffer } from 'node:buffer';

export const MAX_FILE_BYTES = 8 * 1024 * 1024;

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
  readonly isLink: boolean;
}

/** Reads below one folder. Paths are relative to it, with forward slashes; '' is the folder itself. */
export interface Files {
  /** Entries in name order, none if the folder is absent. Throws `FileError` if it cannot be read. */
  list(folder: string): readonly FolderEntry[];
  /** Undefined if the file is absent. Throws `FileError` if it cannot be read or is too large. */
  read(path: string): Buffer | undefined;
}

/** A failure of the file system that a user can act on. Its message names the cause, not the path. */
export class FileError extends Error {
  constructor(
    readonly path: string,
    message: string,
    readonly rule: 'unreadable' | 'file-too-large' = 'unreadable',
  ) {
    super(message);
  }
}

/** For one pass over a project, in which many readers look into the same folders. */
export function listingOnce(files: Files): Files {
  const listings = new Map<string, readonly FolderEntry[]>();
  const list = (folder: string): readonly FolderEntry[] => {
    const entries = listings.get(folder) ?? files.list(folder);
    listings.set(folder, entries);
    return entries;
  };
  return { list, read: (path) => files.read(path) };
}

export function joinPath(folder: string, name: string): string {
  return folder === '' ? name : `${folder}/${name}`;
}

export function fileName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function parentPath(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** Where `path` leads from `folder`; undefined if that is outside the project. */
export function resolvePath(folder: string, path: string): string | undefined {
  const parts: string[] = [];
  for (const part of `${folder}/${path}`.split('/')) {
    if (part === '..') {
      if (parts.pop() === undefined) return undefined;
    } else if (part !== '' && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

export function relativePath(folder: string, path: string): string {
  if (isWithin(path, folder)) return folder === '' ? path : path.slice(folder.length + 1);
  return `../${relativePath(parentPath(folder), path)}`;
}

export function withoutExtension(name: string): string {
  return name.replace(/\.(?:md|markdown|ya?ml)$/i, '');
}

export function isMarkdown(path: string): boolean {
  return /\.(?:md|markdown)$/i.test(path);
}

export function isYaml(path: string): boolean {
  return /\.ya?ml$/i.test(path);
}

/** True for the folder itself and all below it. */
export function isWithin(path: string, folder: string): boolean {
  return (
    folder === '' ||
    (path.startsWith(folder) && (path.length === folder.length || path[folder.length] === '/'))
  );
}
