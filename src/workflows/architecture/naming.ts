// Documents are named TYPE-SLUG.md until six share a type, and TYPE/SLUG.md from then on.
import { isMarkdown, joinPath } from '../../workspace/files';
import type { Snapshot } from '../../workspace/snapshot';

export const GROUP_SIZE = 6;

export function architectureFolder(root: string): string {
  return joinPath(root, 'architecture');
}

export function typeInName(name: string): string | undefined {
  return /^[^-]+(?=-[^.])/.exec(name)?.[0];
}

/** The paths of the documents of one type that stand directly in the architecture folder. */
export function looseOfType(snapshot: Snapshot, root: string, type: string): string[] {
  const folder = architectureFolder(root);
  return snapshot
    .list(folder)
    .filter(({ name, isFolder }) => !isFolder && isMarkdown(name) && typeInName(name) === type)
    .map(({ name }) => joinPath(folder, name));
}

export function hasOwnFolder(snapshot: Snapshot, root: string, type: string): boolean {
  return snapshot.entry(joinPath(architectureFolder(root), type))?.isFolder ?? false;
}

/** Whether this type has enough documents for a folder of its own, or has one and strays beside it. */
export function isDueForGrouping(snapshot: Snapshot, root: string, type: string): boolean {
  return looseOfType(snapshot, root, type).length >= (hasOwnFolder(snapshot, root, type) ? 1 : GROUP_SIZE);
}

export function typesToGroup(snapshot: Snapshot, root: string): string[] {
  const types = snapshot.list(architectureFolder(root)).flatMap(({ name }) => typeInName(name) ?? []);
  return [...new Set(types)].filter((type) => isDueForGrouping(snapshot, root, type));
}
