import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { slugFault, suggestSlug, type NewUnit } from '../../workflows/common/new-unit';
import { FORMS, usualForm, type Form } from '../../workflows/epic/form';
import { newNote } from '../../workflows/epic/notes';
import { newFeature } from '../../workflows/feature/create';
import type { Action } from '../../workspace/plan';
import { offerRelated } from '../knowledge/related';
import type { Projects } from '../projects/projects';
import type { WorkView } from '../views/work-view';
import { askSummary } from './ask-summary';
import { chooseDestination, type Destination } from './destination';
import { askQuestion } from './gate';
import { settle } from './results';
import type { Subject } from './subject';

export async function createFeature(
  projects: Projects,
  work: WorkView,
  subject: Subject | undefined,
  sentence?: string,
): Promise<void> {
  const title = t('New Feature');
  const destination = await chooseDestination(projects, subject);
  const form = destination && (await chooseForm(destination, title));
  if (!destination || !form) return;
  const unit = await askUnit(destination, form, title, t('What should it do? One sentence'), sentence);
  if (!unit) return;
  if (form === 'note') return create(projects, work, destination, newNote({ ...unit, kind: 'feature' }));
  const choices = [
    { value: 'intent', label: t('Intent'), detail: t('A few notes from you; the agent drafts the design') },
    { value: 'design', label: t('Design'), detail: t('The full template, for you or the agent to fill') },
  ];
  const answer = await askQuestion(
    { key: 'document', kind: 'question', prompt: t('What do you want to start with?'), choices },
    title,
  );
  if (answer === 'intent' || answer === 'design')
    await create(projects, work, destination, newFeature({ ...unit, document: answer }));
}

/** Asks only in a root that knows work notes, with the form that it uses first. */
export async function chooseForm({ project, root }: Destination, title: string): Promise<Form | undefined> {
  const usual = usualForm(project.snapshot(), root);
  if (!usual) return 'folder';
  const choices = [
    {
      value: 'note',
      label: t('Work note'),
      detail: t('One file in work/, which the agent keeps up to date'),
    },
    {
      value: 'folder',
      label: t('Folder'),
      detail: t('A dated folder, with a document and a gate for each phase'),
    },
  ];
  const answer = await askQuestion(
    {
      key: 'form',
      kind: 'question',
      prompt: usual.reason,
      choices: usual.form === 'note' ? choices : choices.toReversed(),
      suggested: usual.form,
    },
    title,
  );
  return FORMS.find((form) => form === answer);
}

export async function askUnit(
  { project, root }: Destination,
  form: Form,
  title: string,
  placeHolder: string,
  sentence?: string,
): Promise<NewUnit | undefined> {
  const summary = await askSummary({ title, placeHolder, value: sentence });
  if (!summary) return undefined;
  const slug = await vscode.window.showInputBox({
    title,
    value: suggestSlug(summary),
    placeHolder:
      form === 'note'
        ? t('A slug for its note, such as export-csv')
        : t('A slug for its folder, such as export-csv'),
    prompt:
      form === 'note'
        ? t('Its note in work/ is named after this slug')
        : t('Its folder is named after today and this slug'),
    ignoreFocusOut: true,
    validateInput: slugFault,
  });
  return slug === undefined ? undefined : { root, slug, summary, settings: project.settings };
}

async function create(
  projects: Projects,
  work: WorkView,
  { project, root }: Destination,
  action: Action,
): Promise<void> {
  const plan = await settle(projects, project, await project.perform(action));
  const created = projects.targets.find(
    (target) =>
      target.project.folder === project.folder &&
      target.item.root === root &&
      target.item.id === plan?.creates,
  );
  if (created) offerRelated(created);
  if (created && work.view.visible) await work.reveal(created);
}
