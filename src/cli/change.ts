import { t } from '@vscode/l10n';
import { draft, drop } from '../guidance/actions';
import { entryRefs, markEntry } from '../workflows/checklist/mark';
import { readChecklist, type EntryState, type ListName } from '../workflows/checklist/read';
import { topOf } from '../workspace/problem';
import type { ChangeOptions, JsonOptions } from './options';
import { accepted, reportPlan, run } from './report-plan';
import { Refused, type Session } from './session';

export interface NumberedEntry {
  readonly id: string;
  readonly list: ListName;
  readonly number: number;
  readonly state: EntryState;
  readonly remark?: string;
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
