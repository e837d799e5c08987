import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { oneLine, truncate } from '../../text/display';
import { JOURNAL_TYPES, SIZES, type JournalType, type Size } from '../../workflows/route/layout';
import { newHandoff, newJournalEntry } from '../../workflows/route/new-record';
import { journalTypeLabel } from '../../workflows/route/read-records';
import { startWork, vibePrompt } from '../../workflows/route/start';
import { sendPrompt } from '../agent';
import { chooseProjectFolder } from '../commands/destination';
import { askQuestion } from '../commands/gate';
import { settle, showRefusal } from '../commands/results';
import type { Subject } from '../commands/subject';
import { undoOffer } from '../commands/undo';
import { notify } from '../messages';
import type { OpenProject } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { repairOffers } from './gates';
import { isActiveWork, offerResuming, sendNextStep } from './resume';

/** Whatever is left out is asked for. A tree row will do, too. */
export interface StartArguments {
  readonly size?: string;
  readonly objective?: string;
  readonly journalType?: JournalType;
  readonly project?: OpenProject;
}

export async function start(projects: Projects, given: StartArguments = {}): Promise<void> {
  const title = t('Start route Work');
  const project = await chooseProjectFolder(projects, { project: given.project });
  const objective = project && (given.objective ?? (await askText(title, t('What is the objective?'))));
  if (!project || objective === undefined) return;
  const size = SIZES.find((each) => each === given.size) ?? (await askSize(title));
  if (!size) return;
  if (size === 'oneoff-vibe')
    return sendPrompt({
      folder: project.folder,
      name: truncate(oneLine(objective), 40),
      prompt: vibePrompt(objective),
    });
  if (size === 'journal-only') return createJournalEntry(projects, { project }, objective, given.journalType);

  const earlier = project.items.find(isActiveWork);
  if (earlier?.next?.actor === 'agent' && !(await offerResuming(projects, { project, item: earlier })))
    return;
  const result = await project.perform(startWork({ size, objective, settings: project.settings }));
  if (result.kind === 'refusal') return showRefusal(project, result, ...repairOffers(projects, project));
  await settle(projects, project, result);
  const item = project.items.find(isActiveWork);
  if (!item) return;
  notify(
    'info',
    t('"{0}" is now the active work.', item.title),
    [t('Send to Agent'), () => sendNextStep({ project, item })],
    undoOffer(projects, project),
  );
}

export async function createHandoff(projects: Projects, subject: Subject | undefined): Promise<void> {
  const project = await chooseProjectFolder(projects, subject);
  const suggested = project?.items.find(isActiveWork)?.title;
  const title = project && (await askText(t('New Handoff'), t('What is being handed off?'), suggested));
  if (project && title !== undefined)
    await settle(projects, project, await project.perform(newHandoff({ title, settings: project.settings })));
}

export async function createJournalEntry(
  projects: Projects,
  subject: Subject | undefined,
  givenTitle?: string,
  givenType?: JournalType,
): Promise<void> {
  const heading = t('New Journal Entry');
  const project = await chooseProjectFolder(projects, subject);
  const title = project && (givenTitle ?? (await askText(heading, t('What is it about?'))));
  if (!project || title === undefined) return;
  const choices = JOURNAL_TYPES.map((value) => ({ value, label: journalTypeLabel(value) }));
  const prompt = t('What type of entry is it?');
  const answer =
    givenType ?? (await askQuestion({ kind: 'question', key: 'type', prompt, choices }, heading));
  const type = JOURNAL_TYPES.find((each) => each === answer);
  if (type)
    await settle(
      projects,
      project,
      await project.perform(newJournalEntry({ title, type, settings: project.settings })),
    );
}

async function askText(title: string, prompt: string, value?: string): Promise<string | undefined> {
  const validateInput = (text: string): string | undefined =>
    oneLine(text) === '' ? t('Write a few words.') : undefined;
  return vscode.window.showInputBox({ title, prompt, value, validateInput, ignoreFocusOut: true });
}

async function askSize(title: string): Promise<Size | undefined> {
  const details: Record<Size, string> = {
    'oneoff-vibe': t('A trivial change, made directly and not tracked'),
    'oneoff-spec': t('Most work: requirements, a spec and your approval come first'),
    orchestrator: t('Large work across layers, divided into workstreams'),
    refactor: t('A better structure with the same behaviour'),
    'journal-only': t('A record of work that is already finished'),
  };
  const choices = SIZES.map((value) => ({ value, label: value, detail: details[value] }));
  const prompt = t('How large is it?');
  const answer = await askQuestion(
    { kind: 'question', key: 'size', prompt, choices, suggested: 'oneoff-spec' },
    title,
  );
  return SIZES.find((size) => size === answer);
}
