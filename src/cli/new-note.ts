import { t } from '@vscode/l10n';
import { usualForm, type Form } from '../workflows/epic/form';
import { WrongUsage } from './failures';
import type { NewOptions } from './options';
import type { Session } from './session';
import { say } from './terminal';

/** The form that was asked for, else the one that the root uses, with a word on how to get the other. */
export function chooseForm(
  { project }: Session,
  root: string,
  { form, design, fastTrack }: NewOptions,
): Form {
  const needsFolder = design ?? fastTrack;
  if (form === 'note' && needsFolder)
    throw new WrongUsage(t('--design and --fast-track are for a folder, not for --form note.'));
  const usual = form ? undefined : usualForm(project.snapshot(), root);
  if (usual?.form === 'note' && needsFolder) {
    say(t('{0} This is a folder, since --design and --fast-track need one.', usual.reason));
    return 'folder';
  }
  if (usual?.form === 'note') say(t('{0} For a folder instead, add --form folder.', usual.reason));
  if (usual?.form === 'folder') say(t('{0} For a work note instead, add --form note.', usual.reason));
  return form ?? usual?.form ?? 'folder';
}
