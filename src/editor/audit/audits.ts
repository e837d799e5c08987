import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { oneLine } from '../../text/display';
import { supersede } from '../../workflows/audit/close';
import { earlierAudits, newAudit } from '../../workflows/audit/create';
import { natureLabel } from '../../workflows/audit/terms';
import { slugFault, suggestSlug } from '../../workflows/common/new-unit';
import type { Item } from '../../workspace/item';
import { chooseDestination } from '../commands/destination';
import { settle } from '../commands/results';
import { pickTarget, targetOf, type Subject } from '../commands/subject';
import { undoOffer } from '../commands/undo';
import { notify } from '../messages';
import type { Target } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { askDimensions, askScope } from './ask-scope';
import { askAndApply } from '../commands/ask-and-apply';
import { surveyOf } from './leads';

const NAMED_FILES = 6;

export function isStandingAudit({ kind, phase }: Item): boolean {
  return kind === 'audit' && phase !== 'superseded';
}

export async function createAudit(
  projects: Projects,
  subject: Subject | undefined,
  wanted?: { readonly summary: string; readonly scope: string },
): Promise<void> {
  const title = t('New Audit');
  const destination = await chooseDestination(projects, subject);
  if (!destination) return;
  const { project, root } = destination;
  const progress = { location: vscode.ProgressLocation.Window, title };
  const survey = await vscode.window.withProgress(progress, () => surveyOf(project));
  const scope = await askScope(title, survey.suggestions(project.items), wanted?.scope);
  const dimensions = scope === undefined ? undefined : await askDimensions(title);
  if (scope === undefined || !dimensions) return;

  const action = (slug: string): ReturnType<typeof newAudit> =>
    newAudit({
      root,
      slug,
      summary: wanted?.summary ?? scope,
      scope,
      dimensions,
      settings: project.settings,
    });
  const slug = await vscode.window.showInputBox({
    title,
    value: suggestSlug(scope),
    prompt: t('Its folder is named after today and this slug'),
    ignoreFocusOut: true,
    validateInput: (text) => {
      const plan = action(text)(project.snapshot());
      return slugFault(text) ?? (plan.kind === 'refusal' ? plan.message : undefined);
    },
  });
  if (slug === undefined) return;

  const files = await vscode.window.withProgress(progress, () => survey.filesIn(scope));
  const more = files.length > NAMED_FILES ? [t('and {0} more', files.length - NAMED_FILES)] : [];
  const detail = [
    [t('Files in the scope: {0}.', files.length), ...files.slice(0, NAMED_FILES).map(oneLine), ...more].join(
      '\n',
    ),
    t('Dimensions: {0}', dimensions.map(natureLabel).join(', ')),
    ...survey.adviceOn(files),
  ].join('\n\n');
  const question = t('Audit {0}?', oneLine(scope));
  if (!(await vscode.window.showInformationMessage(question, { modal: true, detail }, t('Start Audit'))))
    return;

  const plan = await settle(projects, project, await project.perform(action(slug)));
  const created = projects.targets.find(
    (each) =>
      each.project.folder === project.folder && each.item.root === root && each.item.id === plan?.creates,
  );
  if (!created) return;
  for (const old of earlierAudits(project.snapshot(), created.project.items, created.item)) {
    const run = (): Promise<void> =>
      supersedeBy(projects, { project: created.project, item: old }, created.item);
    notify('info', t('{0} has the same scope.', old.id), [t('Supersede It'), run]);
  }
  await vscode.commands.executeCommand('stablehand.sendToAgent', created);
}

export async function supersedeAudit(projects: Projects, subject: Subject | undefined): Promise<void> {
  const old = await targetOf(projects, subject, isStandingAudit, t('Which audit is superseded?'));
  if (!old) return;
  const others = projects.targets.filter(
    ({ project, item }) => project === old.project && isStandingAudit(item) && item.path !== old.item.path,
  );
  if (others.length === 0) {
    notify('info', t('There is no other audit to take its place.'));
    return;
  }
  const successor = await pickTarget(projects, others, t('Which audit takes its place?'));
  if (successor) await supersedeBy(projects, old, successor.item);
}

async function supersedeBy(projects: Projects, old: Target, successor: Item): Promise<void> {
  if (await askAndApply(projects, old, supersede(old.item, successor)))
    notify('info', t('{0} is superseded.', old.item.name), undoOffer(projects, old.project));
}
