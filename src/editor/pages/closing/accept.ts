import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { advance } from '../../../guidance/actions';
import { documentsPrompt } from '../../../guidance/closing';
import { acceptRequests, type AcceptContract } from '../../../pages/accept';
import { markEntry, remarkOn, type EntryRef } from '../../../workflows/checklist/mark';
import { refuse, type Action, type Refusal } from '../../../workspace/plan';
import { sendPrompt } from '../../agent';
import { passGate, perform, refusalIn } from '../acting';
import { openPage } from '../open-page';
import type { Page, PageContext } from '../page';
import { acceptState } from './accept-state';
import { slugIn, withTarget } from '../subject';

export const acceptPage: Page<AcceptContract> = {
  name: 'accept',
  requests: acceptRequests,
  title: (context) => t('Accept {0}', slugIn(context)),
  state: (context) => withTarget(context, acceptState),
  handlers: {
    mark: (context, { check, state, remark }) =>
      changeCheck(context, check, (ref) => markEntry(ref, state, remark)),
    remark: (context, { check, remark }) => changeCheck(context, check, (ref) => remarkOn(ref, remark)),
    accept: (context, { subject, leftOpen }) =>
      withTarget(context, async ({ project, item }) =>
        refusalIn(await passGate(context, advance(item, project.settings, { leftOpen }), subject)),
      ),
    handOff: (context) => runCommand(context, 'stablehand.sendToAgent'),
    review: (context) => runCommand(context, 'stablehand.review'),
    sendDocumentsPrompt: (context) =>
      withTarget(context, async ({ project, item }) => {
        await sendPrompt({ folder: project.folder, name: item.name, prompt: documentsPrompt(item) });
        return undefined;
      }),
    commit: async ({ project, subject }) => {
      await openPage('commit', project, subject);
      return undefined;
    },
  },
};

async function changeCheck(
  context: PageContext,
  check: Omit<EntryRef, 'file' | 'list'>,
  action: (ref: EntryRef) => Action,
): Promise<Refusal | undefined> {
  return withTarget(context, async ({ item }) =>
    item.checklist === undefined
      ? refuse(t('{0} has no checklist.', item.id))
      : refusalIn(await perform(context, action({ ...check, file: item.checklist, list: 'checks' }))),
  );
}

async function runCommand(context: PageContext, command: string): Promise<Refusal | undefined> {
  return withTarget(context, async (target) => {
    await vscode.commands.executeCommand(command, target);
    return undefined;
  });
}
