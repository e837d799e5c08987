import { isMarkdown, isYaml, joinPath, type Files } from '../workspace/files';
import type { ItemIndex } from '../workspace/item-index';
import { sortProblems, type Problem } from '../workspace/problem';
import { Snapshot } from '../workspace/snapshot';

const STANDING_FOLDERS = ['requirements', 'architecture', 'compound', 'lessons'];

/** What the index found, and what is wrong with the documents that no phase needed to read. */
export function diagnose(files: Files, index: ItemIndex): Problem[] {
  const { items, roots } = index;
  const documents = items.flatMap((item) =>
    item.documents.filter(({ isFolder }) => !isFolder).map(({ path }) => path),
  );
  const standing = roots.flatMap((root) => STANDING_FOLDERS.map((folder) => joinPath(root, folder)));
  return sortProblems([
    ...index.problems,
    ...items.flatMap((item) => item.problems),
    ...documents.flatMap((path) => problemsOfFile(files, path)),
    ...standing.flatMap((folder) => problemsBelow(files, folder)),
  ]);
}

/** A snapshot for each file, so that none outlives its check. */
function problemsOfFile(files: Files, path: string): Problem[] {
  return isMarkdown(path) || isYaml(path) ? new Snapshot(files).source(path).problems : [];
}

function problemsBelow(files: Files, folder: string): Problem[] {
  const snapshot = new Snapshot(files);
  const found = snapshot.list(folder).flatMap(({ name, isFolder, isLink }) => {
    if (name.startsWith('.') || (isFolder && isLink)) return [];
    return (isFolder ? problemsBelow : problemsOfFile)(files, joinPath(folder, name));
  });
  return [...snapshot.problems, ...found];
}
