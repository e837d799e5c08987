import { draft, drop } from '../guidance/actions';
import { numberedEntry } from '../guidance/numbered-entry';
import { markEntry } from '../workflows/checklist/mark';
import type { EntryState, ListName } from '../workflows/checklist/read';
import { Refused } from './failures';
import type { ChangeOptions, JsonOptions } from './options';
import { accepted, reportPlan, run } from './report-plan';
import type { Session } from './session';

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
  const ref = numberedEntry(session.project.snapshot(), session.item(id), list, number);
  if ('kind' in ref) throw new Refused(ref);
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
