import { t } from '@vscode/l10n';
import { draft, drop } from '../guidance/actions';
import { entryRefs, markEntry } from '../workflows/checklist/mark';
import { readChecklist, type EntryState, type ListName } from '../workflows/checklist/read';
import { slugFault } from '../workflows/common/new-unit';
import { newFeature } from '../workflows/feature/create';
import { newIssue } from '../workflows/issue/create';
import { newRoadmap } from '../workflows/roadmap/create';
import type { Action } from '../workspace/plan';
import { topOf } from '../workspace/problem';
import { ROOT_NAMES } from '../workspace/roots';
import type { ChangeOptions, JsonOptions } from './options';
import { accepted, reportPlan } from './report-plan';
import { Refused, WrongUsage, type Session } from './session';

export interface NewOptions extends ChangeOptions {
  readonly summary: string;
  readonly design?: boolean;
  readonly severity?: string;
  readonly fastTrack?: boolean;
  readonly root?: string;
}

export interface NumberedEntry {
  readonly id: string;
  readonly list: ListName;
  readonly number: number;
  readonly state: EntryState;
  readonly remark?: string;
}

export function createItem(
  session: Session,
  kind: 'feature' | 'issue' | 'roadmap',
  slug: string,
  options: NewOptions,
): Promise<void> {
  const { summary, design, severity, fastTrack } = options;
  const fault = slugFault(slug);
  if (fault) throw new WrongUsage(fault);
  if ((kind !== 'issue' && (severity ?? fastTrack)) || (kind !== 'feature' && design)) {
    throw new WrongUsage(t('--design is for features; --severity and --fast-track are for issues.'));
  }
  const unit = {
    root: options.root ?? session.roots[0] ?? ROOT_NAMES[0],
    slug,
    summary,
    settings: session.settings,
  };
  if (kind === 'roadmap') return run(session, newRoadmap(unit), options);
  const action =
    kind === 'feature'
      ? newFeature({ ...unit, document: design ? 'design' : 'intent' })
      : newIssue({ ...unit, severity, path: fastTrack ? 'fast-track' : undefined });
  return run(session, action, options);
}

export function markNumbered(
  session: Session,
  { id, list, number, state, remark }: NumberedEntry,
  options: ChangeOptions,
): Promise<void> {
  const item = session.item(id);
  if (item.checklist === undefined)
    throw new Refused({ message: t('{0} has no checklist.', item.id), at: item.at });
  const source = session.project.snapshot().source(item.checklist);
  if (source.obstacle) throw new Refused({ message: source.obstacle.message, at: source.obstacle });

  const refs = entryRefs(source.path, readChecklist(source), list);
  const ref = refs[number - 1];
  if (!ref) {
    const message =
      list === 'steps'
        ? t('There is no step {0}; the checklist has {1}.', number, refs.length)
        : t('There is no check {0}; the checklist has {1}.', number, refs.length);
    throw new Refused({ message, at: topOf(source.path) });
  }
  return run(session, markEntry(ref, state, remark), options);
}

export function draftDocument(session: Session, id: string, options: ChangeOptions): Promise<void> {
  return run(session, draft(session.item(id), session.settings), options);
}

export function dropItem(
  session: Session,
  id: string,
  options: ChangeOptions & { readonly reason: string },
): Promise<void> {
  return run(session, drop(session.item(id), session.settings, options.reason), options);
}

export async function undoLast({ project }: Session, options: JsonOptions): Promise<void> {
  reportPlan(accepted(await project.undo()), options);
}

async function run({ project }: Session, action: Action, options: ChangeOptions): Promise<void> {
  reportPlan(accepted(options.dryRun ? action(project.snapshot()) : await project.perform(action)), options);
}
