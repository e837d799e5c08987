import { t } from '@vscode/l10n';
import { decide, type Decision } from '../../../guidance/review';
import type { DecisionPreview, ShownChecklist } from '../../../pages/review';
import { bodyRevision } from '../../../text/digest';
import { Unit } from '../../../workflows/common/unit';
import {
  checklistLanguage,
  compareChecklist,
  draftChecklist,
} from '../../../workflows/feature/checklist-draft';
import { CHECK_SOURCES } from '../../../workflows/feature/extract';
import { FEATURE_ROLES } from '../../../workflows/feature/roles';
import type { Question } from '../../../workflows/workflow';
import { documentPath } from '../../../workspace/item';
import { refuse, type Refusal } from '../../../workspace/plan';
import type { Snapshot } from '../../../workspace/snapshot';
import { passGate, previewOf, refusalIn } from '../acting';
import type { PageContext } from '../page';
import { reviewedIn } from './state';

/** Walks the gate's questions from the first, so that the page can show them all, answered or not. */
export function previewDecision(context: PageContext, given: Decision): DecisionPreview | Refusal {
  const snapshot = context.project.snapshot();
  const questions: Question[] = [];
  const answers: Record<string, string> = given.answers.log ? { log: given.answers.log } : {};
  for (;;) {
    const outcome = decide(reviewedIn(context), { ...given, answers })(snapshot);
    if (outcome.kind === 'refusal') return outcome;
    if (outcome.kind === 'hand-off') return refuse(t('This document waits for no decision.'));
    if (outcome.kind === 'plan')
      return { questions, answers, gate: previewOf(outcome), checklist: checklistFor(context, snapshot) };

    questions.push(outcome);
    const answer =
      outcome.choices.find(({ value }) => value === given.answers[outcome.key])?.value ?? outcome.suggested;
    if (answer === undefined) return { questions, answers, gate: undefined, checklist: undefined };
    answers[outcome.key] = answer;
  }
}

function checklistFor(context: PageContext, snapshot: Snapshot): ShownChecklist | undefined {
  const { path, item, settings } = reviewedIn(context);
  if (item?.kind !== 'feature' || documentPath(item, 'design') !== path) return undefined;
  const language = checklistLanguage(Unit.of(snapshot, item, FEATURE_ROLES), snapshot.source(path), settings);
  const draft = draftChecklist(snapshot.source(path), language);
  const file = item.checklist;
  if (file !== undefined)
    return { kind: 'existing', file, ...compareChecklist(draft, snapshot.source(file)) };
  const sources = Object.values(CHECK_SOURCES).map((wording) => wording[language]);
  return item.next?.action === 'approve' ? { kind: 'new', draft, sources } : undefined;
}

export async function takeDecision(
  context: PageContext,
  { subject, seen, ...decision }: Decision & { readonly subject: string; readonly seen: string },
): Promise<Refusal | undefined> {
  if (bodyRevision(context.project.snapshot().source(context.subject).body) !== seen)
    return refuse(t('The document changed after you opened it. Look at the changes first.'));
  return refusalIn(await passGate(context, decide(reviewedIn(context), decision), subject));
}
