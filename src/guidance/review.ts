// Reviewing one document, whether it belongs to an item or stands alone.
import { t } from '@vscode/l10n';
import { oneLine } from '../text/display';
import { isRefusal, readItem } from '../workflows';
import { approveDesign } from '../workflows/feature/approve';
import type { ChecklistDraft } from '../workflows/feature/checklist-draft';
import { revisionBrief } from '../workflows/review/revising';
import { isStanding, markReviewed } from '../workflows/review/standing';
import type { Answers, Question, Settings } from '../workflows/workflow';
import { documentPath, type Item, type NextStep } from '../workspace/item';
import { refuse, type Action } from '../workspace/plan';
import type { Snapshot } from '../workspace/snapshot';
import { advance, handOff, hasGate, type HandOff } from './actions';
import { withProblemAdvice } from './doctor';
import { listed, paragraphs } from './prompt/text';

export interface Reviewed {
  readonly path: string;
  readonly item: Item | undefined;
  readonly settings: Settings;
}

export interface Decision {
  readonly answers: Answers;
  /** As the person edited it. */
  readonly checklist?: ChecklistDraft | undefined;
}

/** Gates that are decided by reading their document alone. */
const READING_GATES = new Set([
  'approve',
  'reapprove',
  'confirm',
  'choose-plan',
  'complete',
  'select',
  'develop',
]);

function isAtGate(path: string, item: Item | undefined): item is Item & { next: NextStep } {
  return item?.next?.at.file === path && READING_GATES.has(item.next.action) && hasGate(item);
}

/** The name of the decision that this document waits for, if any. */
export function decisionLabel({ path, item }: Reviewed): string | undefined {
  const isRoadmap = item !== undefined && documentPath(item, 'roadmap') === path;
  if (isAtGate(path, item)) return item.next.label;
  return isStanding(path) || isRoadmap ? t('Mark reviewed') : undefined;
}

export function decide(reviewed: Reviewed, { answers, checklist }: Decision): Action<Question | HandOff> {
  const { path, item: shown, settings } = reviewed;
  if (decisionLabel(reviewed) === undefined) return () => refuse(t('This document waits for no decision.'));
  if (!isAtGate(path, shown))
    return (snapshot) =>
      withProblemAdvice(snapshot, path, markReviewed(path, settings.today, answers.log)(snapshot));
  return (snapshot) => {
    const item = readItem(snapshot, shown);
    if (isRefusal(item)) return item;
    if (item.next?.action !== shown.next.action)
      return refuse(t('The files changed after this was shown. Look at them again.'));
    return checklist && item.kind === 'feature' && item.next.action === 'approve'
      ? withProblemAdvice(snapshot, item, approveDesign({ snapshot, item, settings, answers }, checklist))
      : advance(item, settings, answers)(snapshot);
  };
}

/** For the agent, once changes are requested. */
export function revisionPrompt(snapshot: Snapshot, { path, item, settings }: Reviewed): string {
  const outcome = item && handOff(snapshot, item, settings);
  if (
    outcome?.kind === 'hand-off' &&
    outcome.item.next?.action === 'revise' &&
    outcome.item.next.at.file === path
  )
    return outcome.prompt;
  const { task, write } = revisionBrief(snapshot, path);
  return paragraphs([task, listed(t('Write to:'), write)]);
}

/** Asks for steps, where a design has none that could be found. */
export function stepsPrompt(path: string): string {
  return paragraphs([
    t(
      'The design {0} has no steps that I can make a checklist from. Add its steps section: a numbered list of 4 to 8 steps, each with an exit signal. Leave "status: draft", and write no code yet.',
      oneLine(path),
    ),
  ]);
}
