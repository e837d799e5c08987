// New documents are named and worded as the root's newest ones are.
import { hasChinese } from '../../text/display';
import { headingLines } from '../../text/markdown/scan';
import { isMarkdown, joinPath } from '../../workspace/files';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';
import type { Language, Settings } from '../workflow';
import { dateOf, documentName, Unit, type Naming } from './unit';

const SAMPLE_SIZE = 9;
const SAMPLED_FOLDERS = ['features', 'feature', 'issues'];
const TELLING_ROLES = {
  design: {},
  intent: {},
  'ff-note': {},
  report: {},
  'fix-note': {},
  'design-review': {},
};

export function newestUnits(snapshot: Snapshot, root: string): Unit<keyof typeof TELLING_ROLES>[] {
  return SAMPLED_FOLDERS.flatMap((folder) =>
    snapshot
      .list(joinPath(root, folder))
      .filter(({ isFolder }) => isFolder)
      .map(({ name }) => ({ root, name, path: `${root}/${folder}/${name}`, isFolder: true })),
  )
    .sort((a, b) => (dateOf(b.name) ?? '').localeCompare(dateOf(a.name) ?? ''))
    .slice(0, SAMPLE_SIZE)
    .map((location) => new Unit(snapshot, location, TELLING_ROLES));
}

/** Where a new document of this unit goes. `ending` is its role and extension, such as `design.md`. */
export function newDocumentPath<Name extends string>(unit: Unit<Name>, ending: string): string {
  const { root, path, name } = unit.location;
  const naming: Naming =
    unit.naming ?? commonest(newestUnits(unit.snapshot, root).map((each) => each.naming)) ?? 'slug';
  return joinPath(path, documentName(name, naming, ending));
}

/** `sample` is the user's own text, which decides in a root that has nothing to follow. */
export function languageFor<Name extends string>(
  unit: Unit<Name>,
  settings: Settings,
  sample = '',
): Language {
  return (
    settings.language ??
    languageOfUnit(unit) ??
    commonest(newestUnits(unit.snapshot, unit.location.root).map(languageOfUnit)) ??
    (hasChinese(sample) ? 'zh' : settings.interfaceLanguage)
  );
}

function languageOfUnit<Name extends string>(unit: Unit<Name>): Language | undefined {
  const documents = unit.documents.filter(({ role, path }) => role !== undefined && isMarkdown(path));
  return commonest(documents.map(({ path }) => languageOf(unit.snapshot.source(path))));
}

export function languageOf(source: Source): Language | undefined {
  const headings = [...headingLines(source.text, source.frontmatter.bodyStart)].filter(
    ({ level }) => level === 2,
  );
  return commonest(headings.map(({ text }) => (hasChinese(text) ? 'zh' : 'en')));
}

function commonest<T>(values: readonly (T | undefined)[]): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) if (value !== undefined) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}
