// What writing any standing document needs.
import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { isMarkdown, joinPath } from '../../workspace/files';
import { refuse, type Refusal } from '../../workspace/plan';
import type { Snapshot } from '../../workspace/snapshot';
import { slugFault, type NewUnit } from '../common/new-unit';
import { languageFor, languageOf } from '../common/root-style';
import type { SectionSpec } from '../common/template';
import { Unit } from '../common/unit';
import type { Language } from '../workflow';

const SAMPLE_SIZE = 5;

export const CHANGE_LOG = {
  heading: { zh: '## 变更日志', en: '## Change log' },
  known: /^(?:变更(?:日志|记录)|change ?log|history$)/i,
} as const satisfies SectionSpec;

export function namingFault({ slug, summary }: Pick<NewUnit, 'slug' | 'summary'>): Refusal | undefined {
  const fault = oneLine(summary) === '' ? t('The summary is empty.') : slugFault(slug);
  return fault === undefined ? undefined : refuse(fault);
}

/** That of the folder's last documents, else of the root's work. */
export function languageIn(snapshot: Snapshot, name: string, unit: Omit<NewUnit, 'slug'>): Language {
  const { root, settings, summary } = unit;
  const path = joinPath(root, name);
  const votes = snapshot
    .list(path)
    .filter((entry) => !entry.isFolder && isMarkdown(entry.name))
    .slice(-SAMPLE_SIZE)
    .flatMap((entry) => languageOf(snapshot.source(joinPath(path, entry.name))) ?? []);
  const lead = votes.reduce((sum, vote) => sum + (vote === 'zh' ? 1 : -1), 0);
  if (settings.language === undefined && lead !== 0) return lead > 0 ? 'zh' : 'en';
  return languageFor(new Unit(snapshot, { root, path, name, isFolder: true }, {}), settings, summary);
}
