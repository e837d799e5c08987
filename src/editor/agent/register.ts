import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { registerCommandTable } from '../command-table';
import type { Subject } from '../commands/subject';
import { notify } from '../messages';
import type { Projects } from '../projects/projects';
import { chooseRecipient } from './choose';
import { watchGates } from './gate-notice';
import { previewPrompt, registerPreviews } from './preview';
import { copyToClipboard, sendNow, sendToAnother } from './send';
import { sendNotes, sendWork } from './work';

export function registerAgent(projects: Projects): vscode.Disposable {
  const commands = {
    sendToAgent: (subject?: Subject) => sendWork(projects, subject),
    previewPrompt: (subject?: Subject) => sendWork(projects, subject, previewPrompt),
    sendNotes: async ({ uri }: vscode.CommentThread) => {
      const found = projects.locate(uri);
      if (found) await sendNotes(found.project, found.path);
    },
    chooseAgent: async () => {
      if (vscode.workspace.isTrusted) await chooseRecipient();
      else notify('info', t('Agents do not start in Restricted Mode.'));
    },
  };
  return vscode.Disposable.from(
    registerCommandTable(commands),
    registerPreviews({ send: sendNow, another: sendToAnother, copy: copyToClipboard }),
    watchGates(projects),
  );
}
