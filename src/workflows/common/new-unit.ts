import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { joinPath } from '../../workspace/files';
import { isOpen, type Item } from '../../workspace/item';
import type { UnitLocation, UnitReader } from '../../workspace/item-index';
import { createFile, planOf, refuse, type Plan, type Refusal } from '../../workspace/plan';
import { topOf } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import type { Settings } from '../workflow';
import { dateOf, slugOf } from './unit';

export interface NewUnit {
  readonly root: string;
  readonly slug: string;
  readonly summary: string;
  readonly settings: Settings;
}

const MAX_SLUG_LENGTH = 80;
const SUGGESTED_WORDS = 5;
const FILLER = new Set(['a', 'an', 'the', 'is', 'are']);

/** Why this is no slug, if it is none. */
export function slugFault(slug: string): string | undefined {
  if (slug.length > MAX_SLUG_LENGTH) return t('A slug has at most {0} characters.', MAX_SLUG_LENGTH);
  if (/^[a-z\d]+(?:-[a-z\d]+)*$/.test(slug)) return undefined;
  return t('A slug is lower-case letters, digits and single hyphens, such as "export-csv".');
}

/** Empty when the summary has no Latin words. */
export function suggestSlug(summary: string): string {
  const words =
    summary
      .normalize('NFKD')
      .replace(/\p{M}|['’]/gu, '')
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? [];
  const slug = words
    .filter((word) => !FILLER.has(word))
    .slice(0, SUGGESTED_WORDS)
    .join('-');
  return /[a-z]/.test(slug) && slugFault(slug) === undefined ? slug : '';
}

/** Where a new unit goes: dated today, in whichever of the reader's folders the root already has. */
export function placeUnit(
  snapshot: Snapshot,
  reader: UnitReader,
  { root, slug, summary, settings }: NewUnit,
): UnitLocation | Refusal {
  const fault = slugFault(slug);
  if (fault) return refuse(fault);
  if (oneLine(summary) === '') return refuse(t('The summary is empty.'));

  const twin = itemWithSlug(snapshot, reader, { root, slug, settings });
  if (twin) return refuse(t('{0} already exists. Choose another slug.', twin.id), twin.at);

  const name = `${settings.today}-${slug}`;
  const folders = reader.folders.map((folder) => joinPath(root, folder));
  const folder = folders.find((each) => snapshot.entry(each)) ?? folders[0] ?? root;
  return { root, name, path: joinPath(folder, name), isFolder: true };
}

/** The item that keeps a slug from being used again: one that is open, or was made today. */
export function itemWithSlug(
  snapshot: Snapshot,
  reader: UnitReader,
  { root, slug, settings }: Omit<NewUnit, 'summary'>,
): Item | undefined {
  for (const folder of reader.folders.map((each) => joinPath(root, each))) {
    for (const entry of snapshot.list(folder).filter((each) => slugOf(each.name) === slug)) {
      const [item] = reader.read(snapshot, { root, path: joinPath(folder, entry.name), ...entry });
      if (item && (dateOf(entry.name) === settings.today || isOpen(item))) return item;
    }
  }
  return undefined;
}

export interface Draft {
  readonly path: string;
  readonly text: string;
}

/** Creates one document from its template, and opens it. `creates` is the id of a new item. */
export function planDraft(
  snapshot: Snapshot,
  title: string,
  { path, text }: Draft,
  creates?: string,
): Plan | Refusal {
  return planOf({ title, creates, reveal: topOf(path) }, [
    createFile(snapshot, path, text, t('create from the template')),
  ]);
}
