import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { advance, drop } from '../../guidance/actions';
import { auditRequests, type AuditContract } from '../../pages/audit';
import { resolveFinding } from '../../workflows/audit/close';
import { onFinding, openAudit, type AuditRef } from '../../workflows/audit/open';
import { isWithin, parentPath } from '../../workspace/files';
import type { Item } from '../../workspace/item';
import { refuse, type Action, type Refusal } from '../../workspace/plan';
import { sendOffers, sendWork } from '../agent/work';
import { targetOf, type Subject } from '../commands/subject';
import { undoOffer } from '../commands/undo';
import { notify, type Offer } from '../messages';
import { openPlace } from '../navigation';
import { perform } from '../pages/acting';
import { slugIn, withTarget } from '../pages/subject';
import { openPage } from '../pages/open-page';
import type { Page, PageContext } from '../pages/page';
import type { Projects } from '../projects/projects';
import { auditState } from './page-state';

export const auditPage: Page<AuditContract> = {
  name: 'audit',
  requests: auditRequests,
  title: (context) => t('Audit: {0}', slugIn(context)),
  state: (context) => {
    const audit = openAudit(context.project.snapshot(), refOf(context));
    return audit.item
      ? auditState(context.project, audit, audit.item)
      : refuse(t('{0} no longer exists.', context.subject));
  },
  handlers: {
    promote: (context, { id, to, slug }) =>
      act(context, id, (item) => (snapshot) => {
        // Advance would resolve a finding whose work is done by now.
        const isPromotable = onFinding(snapshot, item, (_, entry) => entry.item.next?.action !== 'resolve');
        const outcome = advance(item, context.project.settings, { to, slug })(snapshot);
        return isPromotable && (outcome.kind === 'plan' || outcome.kind === 'refusal')
          ? outcome
          : refuse(t('The files changed after this was shown. Look at them again.'));
      }),
    resolve: (context, { id, note }) => act(context, id, (item) => resolveFinding(item, note)),
    drop: (context, { id, reason }) =>
      act(context, id, (item) => drop(item, context.project.settings, reason)),
    sendFinding: async ({ projects, project, subject }, { id }) => {
      const item = project.items.find((each) => each.id === id && isWithin(each.path, subject));
      if (!item) return refuse(t('{0} no longer exists.', id));
      await sendWork(projects, { project, item });
      return undefined;
    },
    run: (context, command) =>
      withTarget(context, async (target) => {
        await vscode.commands.executeCommand(`stablehand.${command}`, target);
        return undefined;
      }),
  },
};

export async function showAudit(projects: Projects, subject: Subject | undefined): Promise<void> {
  // The file of a finding stands for its audit.
  const isInFinding = (item: Item): boolean => {
    const active = vscode.window.activeTextEditor?.document.uri;
    return item.documents.length > 0 && item.path === (active && projects.locate(active)?.path);
  };
  const suits = (item: Item): boolean =>
    item.kind === 'audit' || (item.kind === 'finding' && isInFinding(item));
  const target = await targetOf(projects, subject, suits, t('Which audit do you want to see?'));
  if (!target) return;
  const { project, item } = target;
  if (item.kind === 'audit') await openPage('audit', project, item.path);
  else if (item.kind === 'finding') await openPage('audit', project, parentPath(item.path));
  else notify('warning', t('{0} is not an audit.', item.id));
}

function refOf({ subject }: PageContext): AuditRef {
  return { root: subject.split('/', 1).join(), path: subject };
}

async function act(
  context: PageContext,
  id: string,
  action: (item: Item) => Action,
): Promise<Refusal | undefined> {
  const { projects, project } = context;
  const plan = await perform(context, (snapshot) =>
    onFinding(snapshot, { ...refOf(context), id }, (_, { item }) => action(item)(snapshot)),
  );
  if (plan.kind === 'refusal') return plan;
  const { reveal, creates, title } = plan;
  const open: Offer[] = reveal ? [[t('Open'), () => openPlace(project, reveal)]] : [];
  const work = project.items.find((each) => each.id === creates && each.root === refOf(context).root);
  notify(
    'info',
    creates === undefined ? t('Done: {0}', title) : t('Created {0}.', creates),
    ...open,
    ...(work ? sendOffers(projects, { project, item: work }) : []),
    undoOffer(projects, project),
  );
  return undefined;
}
