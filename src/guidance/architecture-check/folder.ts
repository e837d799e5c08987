// The architecture documents against each other. It never looks at the code.
import { t } from '@vscode/l10n';
import { documentAt, documentsBelow, type Document } from '../../rules/documents';
import { danglingSlug } from '../../rules/references';
import { slugsIn } from '../../rules/targets';
import { indexIn } from '../../workflows/architecture/index-links';
import { looseOfType, typeInName, typesToGroup } from '../../workflows/architecture/naming';
import { slugFault } from '../../workflows/common/new-unit';
import { isLooseDocument } from '../../workflows/common/unit';
import { fileName, isMarkdown, parentPath, withoutExtension } from '../../workspace/files';
import { topOf } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import { crossReferences, foundByRules } from './references';
import type { Mismatch, Topic } from './report';

/** Undefined for a folder without documents. */
export function checkFolder(snapshot: Snapshot, folder: string): Topic[] | undefined {
  const all = documentsBelow(snapshot, folder)
    .filter(isMarkdown)
    .flatMap((path) => documentAt(snapshot, path) ?? []);
  if (all.length === 0) return undefined;
  const documents = all.filter(({ live }) => live);
  const parts = documents.filter(
    ({ type, location, source }) =>
      type === 'architecture' &&
      isLooseDocument({ ...location, name: fileName(source.path), isFolder: false }),
  );
  return [
    readable(all),
    crossReferences(documents, documents.flatMap(missingDependencies)),
    indexed(snapshot, folder, parts),
    {
      id: 'naming',
      title: t('Documents are named TYPE-SLUG'),
      effect: t('Documents of one type do not stand together, and cannot be grouped.'),
      mismatches: parts.flatMap((document) => misnamed(document, folder)),
    },
    grouping(snapshot, parentPath(folder)),
  ];
}

function readable(documents: readonly Document[]): Topic {
  const remedy = t('Mend the file; "stablehand doctor" offers the repairs that are safe.');
  return {
    id: 'readable',
    title: t('Each document can be read'),
    effect: t('Agents and scripts misread it, or pass it over.'),
    mismatches: documents.flatMap(({ source }) =>
      source.problems.map(({ file, line, message }): Mismatch => ({
        file,
        line,
        message,
        remedy,
        weight: 'failure',
      })),
    ),
  };
}

function missingDependencies(document: Document): Mismatch[] {
  const remedy = t('Point it at the document that is meant, or remove it.');
  return [...slugsIn(document)]
    .filter(({ key }) => key === 'depends_on')
    .flatMap((slug) => [
      ...danglingSlug(document, slug, (name) =>
        t('"{0}" in depends_on names no architecture document.', name),
      ),
    ])
    .map(({ at, message }) => ({ ...document.source.placeAt(at.start), weight: 'failure', message, remedy }));
}

function indexed(snapshot: Snapshot, folder: string, parts: readonly Document[]): Topic {
  const how = {
    weight: 'risk',
    remedy: t('Link it from the index; "stablehand doctor --fix" does that.'),
  } as const;
  const noIndex = parts.slice(0, 1).map(({ source }): Mismatch => ({
    ...topOf(source.path),
    weight: 'risk',
    message: t('The folder has no index.'),
    remedy: t('Add ARCHITECTURE.md, with a link to each document.'),
  }));
  return {
    id: 'index',
    title: t('The index links every document'),
    effect: t('Agents start at the index, and miss what it leaves out.'),
    mismatches: indexIn(snapshot, folder)
      ? parts.flatMap((part) => foundByRules(part, ['not-in-index'], how))
      : noIndex,
  };
}

function misnamed({ source }: Document, folder: string): Mismatch[] {
  const name = fileName(source.path);
  const isSlug = slugFault(withoutExtension(name)) === undefined;
  if (isSlug && (parentPath(source.path) !== folder || typeInName(name) !== undefined)) return [];
  const message = isSlug
    ? t('{0} has no type in its name.', name)
    : t('{0} is not named in lower-case letters, digits and hyphens.', name);
  return [{ ...topOf(source.path), weight: 'risk', message, remedy: t('Rename it, as in module-auth.md.') }];
}

function grouping(snapshot: Snapshot, root: string): Topic {
  return {
    id: 'grouping',
    title: t('A type with six documents has its own folder'),
    effect: t('The folder grows hard to scan.'),
    mismatches: typesToGroup(snapshot, root).map((type) => {
      const paths = looseOfType(snapshot, root, type);
      return {
        ...topOf(paths[0] ?? root),
        weight: 'risk',
        message: t('Documents of the type "{0}" outside architecture/{0}/: {1}.', type, paths.length),
        remedy: t(
          'Group Architecture Documents, or "stablehand group {0}", moves them and updates the links.',
          type,
        ),
      };
    }),
  };
}
