import type { Prompt } from '@modelcontextprotocol/sdk/types.js';
import { t } from '@vscode/l10n';
import { Refused } from '../cli/failures';
import type { Session } from '../cli/session';
import { inboxOf } from '../guidance/inbox';
import { describeStage, isStage, promptForStage, STAGES } from '../guidance/playbooks';
import { nextPrompt } from './tools/reading';

const NEXT = 'next';

export function listPrompts(): Prompt[] {
  return [
    {
      name: NEXT,
      description: t("The playbook for an item's next step, with its files, open steps and review notes"),
      arguments: [{ name: 'id', description: t('By default, the newest work that is ready for the agent') }],
    },
    ...STAGES.map((stage) => ({
      name: stage,
      description: describeStage(stage),
      arguments: [{ name: 'request', description: t('What you want, in your own words') }],
    })),
  ];
}

export async function promptText(
  session: Session,
  name: string,
  { id, request = '' }: Readonly<Partial<Record<string, string>>>,
): Promise<string> {
  const { project, roots, settings } = session;
  if (isStage(name))
    return promptForStage({ snapshot: project.snapshot(), root: roots[0], stage: name, request, settings });
  if (name !== NEXT) throw new Refused({ message: t('There is no prompt "{0}".', name) });
  const item = id ? session.item(id) : inboxOf(session.index.items, 'agent')[0];
  if (!item) throw new Refused({ message: t('No work is ready for the agent.') });
  return nextPrompt(session, item);
}
