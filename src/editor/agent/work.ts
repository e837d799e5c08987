// Handing over an item, one of its steps, or the review of a document.
import { t } from '@vscode/l10n';
import { canDraft, canHandOff, handOff, handOffEntry, type HandOff } from '../../guidance/actions';
import { opinionPrompt, workFor } from '../../guidance/prompt/item';
import { revisionPrompt } from '../../guidance/review';
import { isUpdatable, updatePrompt } from '../../guidance/prompt/standing';
import type { EntryRef } from '../../workflows/checklist/mark';
import { notesFileOf, notesPathOf, readNotes } from '../../workflows/review/notes-file';
import { fileName } from '../../workspace/files';
import { waitingOn, type Item } from '../../workspace/item';
import type { Refusal } from '../../workspace/plan';
import { promptWithLeads } from '../audit/leads';
import { saveFirst, unsavedDocuments } from '../commands/gate';
import { draftDocument } from '../commands/item';
import { showRefusal } from '../commands/results';
import { targetOf, type Subject } from '../commands/subject';
import { codeHost } from '../knowledge/agent';
import { notify, type Offer } from '../messages';
import { openPlace } from '../navigation';
import type { OpenProject, Target } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { sendPrompt } from './send';

/** What is done with a prompt: it is sent, copied or shown. */
export type Delivery = typeof sendPrompt;

export async function sendWork(
  projects: Projects,
  subject: Subject | undefined,
  deliver: Delivery = sendPrompt,
): Promise<void> {
  const entry = typeof subject === 'object' && 'entry' in subject ? subject.entry : undefined;
  // The palette lists what waits for the agent. A row or a file that is pointed at may be any item.
  const suits = (item: Item): boolean => subject !== undefined || waitingOn(item) === 'agent';
  const chosen = await targetOf(projects, subject, suits, t('Which work is for the agent?'));
  if (!chosen) return;
  const { project } = chosen;
  if (!(await saveFirst(unsavedDocuments(presentWork(chosen))))) return;
  await projects.updated();

  const target = presentWork(chosen);
  const outcome = await handOffOf(target, entry);
  if (outcome.kind === 'refusal') await showRefusal(project, outcome);
  else await handOver(projects, target, { ...outcome, unmet: undefined }, deliver);
}

export async function handOver(
  projects: Projects,
  target: Target,
  { item, prompt, unmet }: HandOff,
  deliver: Delivery = sendPrompt,
): Promise<void> {
  const { project } = target;
  const offers: Offer[] = canDraft(item)
    ? [[t('Write It Myself'), () => draftDocument(projects, target)]]
    : [];
  // First, so that the agent's terminal keeps the focus.
  if (unmet?.at) await openPlace(project, unmet.at);
  await deliver(
    { folder: project.folder, name: item.name, prompt: await promptWithLeads(project, item, prompt) },
    { warning: unmet?.message, offers },
  );
}

/** A button for the work that an action has left to the agent, if there is any. */
export function sendOffers(projects: Projects, target: Target): Offer[] {
  const { item } = presentWork(target);
  return waitingOn(item) === 'agent' ? [[t('Send to Agent'), () => sendWork(projects, target)]] : [];
}

/** Hands over a document's open review notes. */
export async function sendNotes(project: OpenProject, path: string): Promise<void> {
  const unsaved = [path, notesPathOf(path)].flatMap((each) => project.editorBuffers.unsaved.get(each) ?? []);
  if (!(await saveFirst(unsaved))) return;
  const snapshot = project.snapshot();
  const name = fileName(path);
  if (readNotes(notesFileOf(snapshot, path)).every(({ resolved }) => resolved)) {
    notify('info', t('{0} has no open notes.', name));
    return;
  }
  const prompt = revisionPrompt(snapshot, { path, item: project.itemAt(path), settings: project.settings });
  await sendPrompt({ folder: project.folder, name, prompt });
}

/** A row or a notification may be older than the item's last change. */
function presentWork({ project, item: shown }: Target): Target {
  const item = project.items.find(({ id, root }) => id === shown.id && root === shown.root) ?? shown;
  return { project, item: workFor(item, project.items) };
}

async function handOffOf({ project, item }: Target, entry: EntryRef | undefined): Promise<HandOff | Refusal> {
  const snapshot = project.snapshot();
  if (entry) return handOffEntry(snapshot, item, project.settings, entry);
  if (canHandOff(item)) return handOff(snapshot, item, project.settings);
  const prompt = isUpdatable(item)
    ? await updatePrompt(snapshot, project.items, item, codeHost(project), project.settings)
    : opinionPrompt(snapshot, item);
  return { kind: 'hand-off', item, prompt, unmet: undefined };
}
