import { t } from '@vscode/l10n';
import type { NewUnit } from '../workflows/common/new-unit';
import { usualForm } from '../workflows/epic/form';
import { newNote, type NoteKind } from '../workflows/epic/notes';
import type { Action } from '../workspace/plan';
import type { NewOptions } from './options';
import { WrongUsage, type Session } from './session';
import { say } from './terminal';

/** The action that creates a work note, if that is the form that was asked for or that the root uses. */
export function noteAction(
  { project }: Session,
  unit: NewUnit & { readonly kind: NoteKind },
  { form, design, fastTrack, severity }: NewOptions,
): Action | undefined {
  const needsFolder = design ?? fastTrack;
  if (form === 'note' && needsFolder)
    throw new WrongUsage(t('--design and --fast-track are for a folder, not for --form note.'));
  const usual = form ? undefined : usualForm(project.snapshot(), unit.root);
  if (usual?.form === 'note' && needsFolder) {
    say(t('{0} This is a folder, since --design and --fast-track need one.', usual.reason));
    return undefined;
  }
  if (usual?.form === 'note') say(t('{0} For a folder instead, add --form folder.', usual.reason));
  if (usual?.form === 'folder') say(t('{0} For a work note instead, add --form note.', usual.reason));
  return (form ?? usual?.form) === 'note' ? newNote({ ...unit, severity }) : undefined;
}
