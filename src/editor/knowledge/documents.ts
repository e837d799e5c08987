// Requirements and architecture documents: new, update, review and group.
import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { withProblemAdvice } from '../../guidance/doctor';
import { groupArchitecture } from '../../guidance/grouping';
import { isUpdatable, updatePrompt } from '../../guidance/prompt/standing';
import { newArchitecture } from '../../workflows/architecture/create';
import { isDueForGrouping, typeInName, typesToGroup } from '../../workflows/architecture/naming';
import { slugFault, suggestSlug, type NewUnit } from '../../workflows/common/new-unit';
import { newRequirement } from '../../workflows/requirement/create';
import * as review from '../../workflows/review/standing';
import type { Action } from '../../workspace/plan';
import { sendPrompt } from '../agent';
import { askSummary } from '../commands/ask-summary';
import { chooseDestination, type Destination } from '../commands/destination';
import { confirmGate, saveFirst, unsavedDocuments } from '../commands/gate';
import { settle, showRefusal } from '../commands/results';
import { targetOf, type Subject } from '../commands/subject';
import { undoOffer } from '../commands/undo';
import { inert, notify, type Offer } from '../messages';
import type { OpenProject } from '../projects/open-project';
import type { Target } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { codeHost } from './agent';

type Kind = 'requirement' | 'architecture';

export async function createDocument(
  projects: Projects,
  subject: Subject | undefined,
  kind: Kind,
  sentence?: string,
): Promise<void> {
  const destination = await chooseDestination(projects, subject);
  const unit = destination && (await askUnit(destination, kind, sentence));
  if (!destination || !unit) return;
  const { project, root } = destination;
  const action = (kind === 'requirement' ? newRequirement : newArchitecture)(unit);
  const { creates, reveal } = (await settle(projects, project, await project.perform(action))) ?? {};
  if (creates === undefined || !reveal) return;
  const handing: Offer = [t('Send to Agent'), () => updateDocument(projects, project.uriOf(reveal.file))];
  notify(
    'info',
    t('{0} is a draft. Fill it in, or let your agent.', creates),
    handing,
    undoOffer(projects, project),
  );

  const type = kind === 'architecture' ? typeInName(unit.slug) : undefined;
  if (type === undefined || !isDueForGrouping(project.snapshot(), root, type)) return;
  const grouping: Offer = [
    t('Preview the Move'),
    () => passGate(projects, project, groupArchitecture(root, type)),
  ];
  notify('info', t('The type "{0}" now has enough documents for its own folder.', type), grouping);
}

async function askUnit(
  { project, root }: Destination,
  kind: Kind,
  sentence?: string,
): Promise<NewUnit | undefined> {
  const [title, summaryHint, slugHint] =
    kind === 'requirement'
      ? [
          t('New Requirement'),
          t('What can a user do? One plain sentence'),
          t('A slug for its file, such as lend-books'),
        ]
      : [
          t('New Architecture Document'),
          t('Which part of the system does it describe?'),
          t('Its type, then a slug, such as module-auth or ui-shell'),
        ];
  const summary = await askSummary({ title, value: sentence, placeHolder: summaryHint });
  if (!summary) return undefined;
  const suggested = suggestSlug(summary);
  const slug = await vscode.window.showInputBox({
    title,
    value: kind === 'architecture' && suggested !== '' ? `module-${suggested}` : suggested,
    prompt: slugHint,
    ignoreFocusOut: true,
    validateInput: slugFault,
  });
  return slug === undefined ? undefined : { root, slug, summary, settings: project.settings };
}

export async function updateDocument(projects: Projects, subject: Subject | undefined): Promise<void> {
  const target = await targetOf(
    projects,
    subject,
    isUpdatable,
    t('Which document should the agent bring up to date?'),
  );
  if (target) await sendUpdate(target);
}

/** Asks the agent to bring a document up to date, with the person's request first if there is one. */
export async function sendUpdate(target: Target, request = ''): Promise<void> {
  if (!(await saveFirst(unsavedDocuments(target)))) return;
  const { project, item } = target;
  const prompt = await updatePrompt(
    project.snapshot(),
    project.items,
    item,
    codeHost(project),
    project.settings,
  );
  const wish = request === '' ? '' : `${t('My request:')}\n> ${request}\n\n`;
  await sendPrompt({ folder: project.folder, name: item.name, prompt: wish + prompt });
}

export async function markReviewed(projects: Projects, subject: Subject | undefined): Promise<void> {
  const target = await targetOf(projects, subject, isUpdatable, t('Which document have you reviewed?'));
  if (!target) return;
  const { project, item } = target;
  const logLine = await vscode.window.showInputBox({
    title: inert(t('Mark {0} as reviewed', item.id)),
    placeHolder: t('What changed? Leave it empty to add no line to the change log'),
    ignoreFocusOut: true,
  });
  if (logLine === undefined) return;
  const action = review.markReviewed(item.path, project.settings.today, logLine);
  await passGate(projects, project, (snapshot) => withProblemAdvice(snapshot, item.path, action(snapshot)));
}

export async function groupDocuments(projects: Projects, subject: Subject | undefined): Promise<void> {
  const destination = await chooseDestination(projects, subject);
  if (!destination) return;
  const { project, root } = destination;
  const types = typesToGroup(project.snapshot(), root);
  if (types.length === 0) notify('info', t('No type has six documents yet.'));
  const picks = types.map((type) => ({ label: inert(type), type }));
  const pick =
    picks.length > 1 ? await vscode.window.showQuickPick(picks, { placeHolder: t('Which type?') }) : picks[0];
  if (pick) await passGate(projects, project, groupArchitecture(root, pick.type));
}

async function passGate(projects: Projects, project: OpenProject, action: Action): Promise<void> {
  const plan = action(project.snapshot());
  if (plan.kind === 'refusal') return showRefusal(project, plan);
  // Saving may format the files, so the plan is made again.
  const unsaved = unsavedDocuments({ project }, plan);
  if (unsaved.length > 0) return (await saveFirst(unsaved)) ? passGate(projects, project, action) : undefined;
  if (plan.changes.length === 0) notify('info', t('It is so already; nothing changes.'));
  else if (plan.gate && (await confirmGate(plan, plan.gate))) {
    const applied = await settle(projects, project, await project.apply(action, plan));
    if (applied) notify('info', t('Done: {0}', applied.title), undoOffer(projects, project));
  }
}
