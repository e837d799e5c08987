// An item's prompt: its context, then its stage's playbook. Files are named, not pasted, so that the agent
// reads them as they are when it starts.
import { t } from '@vscode/l10n';
import { oneLine, truncate } from '../../text/display';
import type { Brief, Request } from '../../workflows/workflow';
import type { NextStep } from '../../workspace/item';
import { playbookFor } from '../playbooks/render';
import { stageOf } from '../playbooks/stages';
import { filesToRead, openNotes, relatedNotes } from './context';
import { focusText, openEntries, type Focus } from './entries';
import { languageOfItem } from './language';
import { listed, paragraphs } from './text';

const LINE_COLUMNS = 300;

export function promptFor(request: Request, { action, reason }: NextStep, brief: Brief): string {
  if (brief.standalone) return brief.task ?? '';
  // A revision changes a document and no code, so open steps would only mislead.
  const entries = stageOf(request.item) === 'revise' ? '' : openEntries(request);
  return itemPrompt(request, { action, reason }, brief, entries);
}

export function promptForEntry(request: Request, action: string, focus: Focus, brief: Brief): string {
  if (brief.standalone) return paragraphs([brief.task?.trimEnd(), focusText(focus)]);
  const { list, number } = focus;
  const reason = list === 'steps' ? t('only step {0}', number) : t('only check {0}', number);
  return itemPrompt(request, { action, reason }, brief, focusText(focus));
}

function itemPrompt(
  { snapshot, item, settings }: Request,
  { action, reason }: Pick<NextStep, 'action' | 'reason'>,
  { task, write }: Brief,
  entries: string,
): string {
  const stage = stageOf(item, action);
  const opening = [
    t('Work on {0}: {1}', oneLine(item.id), truncate(item.title, LINE_COLUMNS)),
    // A finding's next step is the person's, and must not read as an order.
    stage && item.next?.actor !== 'agent'
      ? t('Stage: {0}', stage)
      : t('Stage: {0} ({1})', action, truncate(oneLine(reason), LINE_COLUMNS)),
    listed(t('Read first:'), filesToRead(snapshot, item)),
    task,
    entries,
  ];
  const targets = listed(t('Write to:'), write);
  if (!stage)
    return paragraphs([...opening, targets, t('Stop when this is done, and tell me what you did.')]);
  const language = languageOfItem(snapshot, item, settings);
  return paragraphs([
    ...opening,
    // The task of a revision lists that document's notes already.
    openNotes(snapshot, item, stage === 'revise' ? item.next?.at.file : undefined),
    relatedNotes(snapshot, item.root, item),
    targets,
    playbookFor({ snapshot, root: item.root, stage, settings, language, item }),
  ]);
}
