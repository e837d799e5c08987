// The documents that rules look at, and what each one is.
import { WORKFLOWS } from '../workflows';
import { meaningIn, statusOf } from '../workflows/common/document';
import { statusWord } from '../workflows/common/vocabulary';
import { noteTypeIn } from '../workflows/knowledge/read';
import { ARCHITECTURE_INDEXES } from '../workflows/knowledge/types';
import { NOTES_FOLDER } from '../workflows/review/notes-file';
import { fileName, isMarkdown, isYaml, joinPath, parentPath } from '../workspace/files';
import { isOpen, type Item } from '../workspace/item';
import type { UnitReader } from '../workspace/item-index';
import { isRootName } from '../workspace/roots';
import { shelfHolding, shelvesOf, unitName, type Shelved } from '../workspace/shelves';
import type { Snapshot } from '../workspace/snapshot';
import type { Source } from '../workspace/source';
import type { UnitLocation } from '../workspace/unit-index';

export const CONFIG_FILE = 'stablehand.yaml';
/** The type of a person's notes on a document. */
export const REVIEW_NOTES = NOTES_FOLDER;

export interface Document {
  readonly snapshot: Snapshot;
  readonly location: UnitLocation;
  readonly source: Source;
  /** `KIND/ROLE` in a piece of work, such as `feature/design`; else a word such as `requirement` or `explore`. */
  readonly type: string;
  /** Undefined for a standing document. */
  readonly item?: Item;
  /** Every item of its unit. */
  readonly items: readonly Item[];
  /** True in open work and in a standing document that still holds. The rest is history. */
  readonly live: boolean;
}

export interface UnitDocuments {
  readonly items: readonly Item[];
  readonly documents: Iterable<Document>;
}

export interface DocumentReader extends Shelved {
  read(snapshot: Snapshot, location: UnitLocation): UnitDocuments;
}

export function isDocument(path: string): boolean {
  return isMarkdown(path) || isYaml(path);
}

function ofWork(workflow: UnitReader): DocumentReader {
  function* documentsOf(
    snapshot: Snapshot,
    location: UnitLocation,
    items: readonly Item[],
  ): Generator<Document> {
    for (const item of items) {
      for (const { path, role, isFolder } of item.documents) {
        if (isFolder || !isDocument(path)) continue;
        const source = snapshot.source(path);
        // Evidence and scraps are nobody's to keep up.
        const kept = role !== undefined || path === item.path;
        const live = kept && isOpen(item) && meaningIn(source) !== 'dropped';
        yield { snapshot, location, source, item, items, live, type: `${item.kind}/${role ?? 'other'}` };
      }
    }
  }
  return {
    folders: workflow.folders,
    home: workflow.home,
    read: (snapshot, location) => {
      const items = workflow.read(snapshot, location);
      return { items, documents: documentsOf(snapshot, location, items) };
    },
  };
}

/** Files that are no items, each of the type that `typeOf` gives it. */
function ofFiles(folder: string, typeOf: (source: Source) => string): DocumentReader {
  function* documentsOf(snapshot: Snapshot, location: UnitLocation): Generator<Document> {
    if (folder === '' && location.isFolder) return;
    for (const path of location.isFolder ? documentsBelow(snapshot, location.path) : [location.path]) {
      if (!isDocument(path)) continue;
      const source = snapshot.source(path);
      const type = typeOf(source);
      const live = type !== 'other' && type !== REVIEW_NOTES && !isOutdated(source);
      yield { snapshot, location, source, type, items: [], live };
    }
  }
  return {
    folders: [folder],
    read: (snapshot, location) => ({ items: [], documents: documentsOf(snapshot, location) }),
  };
}

export function documentsBelow(snapshot: Snapshot, folder: string): string[] {
  return snapshot.list(folder).flatMap(({ name, isFolder, isLink }) => {
    if (name.startsWith('.') || (isFolder && isLink)) return [];
    const path = joinPath(folder, name);
    return isFolder ? documentsBelow(snapshot, path) : isDocument(name) ? [path] : [];
  });
}

function isOutdated(source: Source): boolean {
  const word = statusWord(statusOf(source) ?? '');
  return (
    meaningIn(source) === 'dropped' || /^(?:outdated|deprecated|retired|archived|已?过[时期])/.test(word)
  );
}

function standing(type: string, indexes: readonly string[]): (source: Source) => string {
  return ({ path }) => {
    if (!isMarkdown(path)) return 'other';
    if (indexes.includes(fileName(path))) return `${type}/index`;
    return /^adrs?$/.test(fileName(parentPath(path))) ? 'note' : type;
  };
}

const ROOT_FILES: Readonly<Partial<Record<string, string>>> = {
  'attention.md': 'note',
  [CONFIG_FILE]: 'config',
};

export const DOCUMENT_READERS: readonly DocumentReader[] = [
  ...WORKFLOWS.map(ofWork),
  ofFiles('requirements', standing('requirement', ['VISION.md', 'README.md', 'CONTEXT.md'])),
  ofFiles('architecture', standing('architecture', ARCHITECTURE_INDEXES)),
  ofFiles('compound', (source) => (isMarkdown(source.path) ? noteTypeIn(source) : 'other')),
  ofFiles('lessons', standing('lesson', ['README.md'])),
  ofFiles(REVIEW_NOTES, () => REVIEW_NOTES),
  ofFiles('', ({ path }) => ROOT_FILES[fileName(path)] ?? 'other'),
];

/** The unit that holds a file or folder of a root, if there is one. */
export function unitAt(snapshot: Snapshot, path: string): UnitDocuments | undefined {
  const shelf = shelfHolding(shelvesOf(path.split('/', 1).filter(isRootName), DOCUMENT_READERS), path);
  if (!shelf) return undefined;
  const unitPath = joinPath(shelf.path, unitName(shelf, path));
  // The unit's own listing is far shorter than the shelf's, and is about to be read anyway.
  const isFilled = path !== unitPath && snapshot.list(unitPath).length > 0;
  const entry = isFilled ? { name: fileName(unitPath), isFolder: true } : snapshot.entry(unitPath);
  return entry && shelf.reader.read(snapshot, { root: shelf.root, path: unitPath, ...entry });
}

export function documentAt(snapshot: Snapshot, path: string): Document | undefined {
  for (const document of unitAt(snapshot, path)?.documents ?? []) {
    if (document.source.path === path) return document;
  }
  return undefined;
}
