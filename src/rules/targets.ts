// What the slugs in frontmatter and YAML name. Rules, completion, hover and Go to Definition all ask here.
import type { Span } from '../text/edits';
import { textsIn } from '../text/yaml/nodes';
import { slugOf } from '../workflows/common/unit';
import { FEATURE_FOLDERS } from '../workflows/feature/roles';
import { withoutNoteType } from '../workflows/knowledge/types';
import { entriesInYaml, entriesOf } from '../workflows/roadmap/entries';
import { roadmapsIn } from '../workflows/roadmap/write-back';
import { fileName, isMarkdown, joinPath, parentPath, withoutExtension } from '../workspace/files';
import type { Place } from '../workspace/problem';
import { ROOT_NAMES } from '../workspace/roots';
import { documentsBelow, type Document } from './documents';

export interface Target extends Place {
  /** The slug as it is best written. */
  readonly name: string;
  /** Set for a roadmap item, which shares its file with others. */
  readonly itemId?: string;
}

type Finder = (document: Document) => Target[];

/** A project that moved to a newer root still names what the older one holds. */
function inRoots({ location }: Document, folder: string): string[] {
  return [...new Set([location.root, ...ROOT_NAMES])].map((root) => joinPath(root, folder));
}

function files(...folders: readonly string[]): Finder {
  return (document) =>
    folders
      .flatMap((folder) => inRoots(document, folder))
      .flatMap((folder) => documentsBelow(document.snapshot, folder))
      .filter(isMarkdown)
      .map((file) => ({ file, line: 1, name: withoutExtension(fileName(file)) }));
}

function units(...folders: readonly string[]): Finder {
  return (document) =>
    folders
      .flatMap((folder) => inRoots(document, folder))
      .flatMap((folder) =>
        document.snapshot
          .list(folder)
          .filter(({ name, isFolder }) => !name.startsWith('.') && (isFolder || isMarkdown(name)))
          .map(({ name }) => ({ file: joinPath(folder, name), line: 1, name: withoutExtension(name) })),
      );
}

const roadmapItems: Finder = ({ snapshot, source, location, type }) => {
  const named = source.field('roadmap');
  const roadmaps = roadmapsIn(snapshot, location.root).filter(({ location: { name } }) =>
    type === 'roadmap/items'
      ? name === location.name
      : named === undefined || [name, slugOf(name)].includes(named),
  );
  return roadmaps.flatMap((unit) =>
    (type === 'roadmap/items' ? entriesInYaml(source) : entriesOf(unit)).map((entry) => ({
      ...entry.source.placeAt(entry.start),
      name: entry.slug,
      itemId: `roadmap-item/${unit.location.name}/${entry.slug}`,
    })),
  );
};

const requirements = files('requirements');
const architecture = files('architecture');
const features = units(...FEATURE_FOLDERS);
const knowledge = files('compound', 'lessons');
const siblings: Finder = (document) =>
  document.item ? units(fileName(parentPath(document.location.path)))(document) : standing(document);
const standing = either(knowledge, requirements, architecture);

function either(...finders: readonly Finder[]): Finder {
  return (document) => finders.flatMap((find) => find(document));
}

function ids(kind: string, find: Finder): Finder {
  return (document) => find(document).map((target) => ({ ...target, name: `${kind}/${target.name}` }));
}

const FINDERS: Readonly<Partial<Record<string, Finder>>> = {
  requirement: requirements,
  implements: requirements,
  related_requirements: requirements,
  // The method means architecture documents; real requirements also name the features that built them.
  implemented_by: either(architecture, features, units('roadmap')),
  related_architecture: architecture,
  depends_on: (document) => (document.type === 'roadmap/items' ? roadmapItems : architecture)(document),
  roadmap: units('roadmap'),
  roadmap_item: roadmapItems,
  feature: features,
  issue: units('issues'),
  audit: units('audits'),
  refactor: units('refactors'),
  epic: units('epics'),
  'superseded-by': siblings,
  superseded_by: siblings,
  supersedes: siblings,
  promoted_to: either(ids('issue', units('issues')), ids('refactor', units('refactors'))),
};

/** What the field `key` may name; undefined for a field that holds no slugs. */
export function targetsOf(document: Document, key: string): Target[] | undefined {
  return Object.hasOwn(FINDERS, key) ? FINDERS[key]?.(document) : undefined;
}

/** People write a name, a file name, a path, or the slug without its date or type. */
export function findTarget(
  { snapshot }: Document,
  targets: readonly Target[],
  written: string,
): Target | undefined {
  const path = withoutExtension(written.replace(/#.*|\/$/, ''));
  const name = fileName(path);
  const undated = (target: Target): string => withoutNoteType(slugOf(target.name));
  return (
    targets.find((target) => target.name === path) ??
    targets.find((target) => target.name === name) ??
    targets.find((target) => path.split('/').includes(target.name) && !isMarkdown(target.file)) ??
    targets.findLast((target) => slugOf(target.name) === name || undated(target) === name) ??
    targets.find(
      ({ file }) => file.replaceAll('/', '-').endsWith(`-${name}.md`) && file.includes('/architecture/'),
    ) ??
    targets.find(
      ({ file, itemId }) => !itemId && isMarkdown(file) && snapshot.source(file).field('slug') === name,
    )
  );
}

export interface Slug extends Span {
  readonly key: string;
  readonly written: string;
}

/** Each name in the fields that hold slugs, with its exact place. */
export function* slugsIn({ source }: Document): Generator<Slug> {
  for (const [key, { start, end, value }] of textsIn(source.data)) {
    if (!Object.hasOwn(FINDERS, key)) continue;
    let from = start;
    // A remark may follow a name.
    for (const part of value.replace(/[(（].*/s, '').split(/[,，、]/)) {
      const written = part.trim();
      if (written === '') continue;
      const at = source.text.indexOf(written, from);
      const found = at >= 0 && at < end;
      if (found) from = at + written.length;
      yield { key, written, start: found ? at : start, end: found ? from : end };
    }
  }
}
