import { t } from '@vscode/l10n';
import { hasChinese, oneLine } from '../../text/display';
import { isMarkdown, joinPath } from '../../workspace/files';
import { refuse, type Refusal } from '../../workspace/plan';
import type { Snapshot } from '../../workspace/snapshot';
import { slugFault, suggestSlug } from '../common/new-unit';
import { languageOf } from '../common/root-style';
import type { Language, Settings } from '../workflow';

export interface NewDocument {
  readonly title: string;
  /** Made from the title unless given. */
  readonly slug?: string;
  readonly settings: Settings;
}

/** `fallback` stands in for a title without Latin words. */
export function slugFor({ title, slug }: NewDocument, fallback: string): string | Refusal {
  if (oneLine(title) === '') return refuse(t('The title is empty.'));
  if (slug === undefined) return suggestSlug(title) || fallback;
  const fault = slugFault(slug);
  return fault ? refuse(fault) : slug;
}

/** The stem, numbered from 2 if the folder already has it. */
export function freeStem(snapshot: Snapshot, folder: string, stem: string, ending = ''): string {
  let free = stem;
  for (let count = 2; snapshot.entry(joinPath(folder, free + ending)); count++) free = `${stem}-${count}`;
  return free;
}

/** A Chinese title decides, then the last document in the folder, then the interface. */
export function languageIn(snapshot: Snapshot, folder: string, { title, settings }: NewDocument): Language {
  if (settings.language) return settings.language;
  if (hasChinese(title)) return 'zh';
  const last = snapshot.list(folder).at(-1);
  const path = last && joinPath(folder, last.isFolder ? `${last.name}/spec.md` : last.name);
  const neighbour = path && isMarkdown(path) && snapshot.entry(path) ? snapshot.source(path) : undefined;
  return (neighbour && languageOf(neighbour)) ?? settings.interfaceLanguage;
}
