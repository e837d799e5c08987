// Rejecting a plan sends its task back to Clarification, in the same folder.
import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import type { TextEdit } from '../../text/edits';
import { escapeMarkdown, plainText } from '../../text/markdown/inline';
import { hasProse } from '../../text/markdown/scan';
import { isOpen, type Item } from '../../workspace/item';
import { editFile, planOf, refuse, type Action, type Refusal } from '../../workspace/plan';
import type { Snapshot } from '../../workspace/snapshot';
import { gateOn } from '../common/approval';
import { addParagraphs, removeLines, replaceParagraphs } from './edits';
import { SessionFile } from './session';
import type { Stage } from './stages';
import { generatedSteps } from './steps';
import { blankFor, skeletonOf } from './template';

const FEEDBACK_TITLE = 'Plan Feedback';
const FEEDBACK_LINE = /^(?:- )?User feedback: (.+)/gm;
const REOPENED: readonly Stage[] = ['Clarification', 'Plan', 'Implementation'];

/** What the person said of the plan that they last rejected. */
export function feedbackOf(session: SessionFile): string | undefined {
  const line = [...session.textOf(session.body('Clarification')).matchAll(FEEDBACK_LINE)].at(-1)?.[1];
  return line && plainText(line);
}

export function canRejectPlan(snapshot: Snapshot, item: Item): boolean {
  if (item.kind !== 'task' || !isOpen(item) || item.checklist === undefined) return false;
  return nothingToReject(SessionFile.of(snapshot.source(item.checklist)), item) === undefined;
}

export function rejectPlan(item: Item, feedback: string): Action {
  return (snapshot) => {
    if (item.kind !== 'task') return refuse(t('{0} is not a Cadence task.', item.id));
    if (item.checklist === undefined) return refuse(t('{0} has no plan.', item.id));
    const source = snapshot.source(item.checklist);
    if (source.obstacle) return refuse(source.obstacle.message, source.obstacle);
    const session = SessionFile.of(source);
    const refusal = nothingToReject(session, item);
    if (refusal) return refusal;
    if (oneLine(feedback) === '') return refuse(t('Rejecting a plan needs your feedback.'));

    const description = t(
      'untick Clarification and Plan, remove the steps, blank the plan, add your feedback',
    );
    const edits = [...resetBoxes(session), ...blankPlan(session), ...recordFeedback(session, feedback)];
    const gate = gateOn([source], t('Reject Plan'), adviceOn(session));
    return planOf({ title: t('Reject the plan of {0}', item.name), gate }, [
      editFile(source, edits, description),
    ]);
  };
}

/** The agent shows its plan before it writes it down, so a blank one can be rejected at its own stage. */
function nothingToReject(session: SessionFile, { id, at }: Item): Refusal | undefined {
  const { groups, openGroup } = session;
  const plan = session.group('Plan');
  if (!plan) return refuse(t('{0} has no Plan stage.', id), at);
  if (!openGroup) return refuse(t('{0} is finished. Start a new task instead.', id), at);
  const isReached = groups.indexOf(openGroup) >= groups.indexOf(plan);
  const isWritten = session.checklist !== undefined && hasProse(session.textOf(session.body('Plan')));
  return isReached || isWritten || plan.boxes.some(({ ticked }) => ticked)
    ? undefined
    : refuse(t('{0} has no plan yet.', id), session.source.placeAt(openGroup.section.heading.start));
}

function resetBoxes(session: SessionFile): TextEdit[] {
  const steps = generatedSteps(session);
  const kept = session.groups
    .flatMap(({ stage, boxes }) => (stage && REOPENED.includes(stage) ? boxes : []))
    .filter(({ mark }) => !steps.some(({ start, end }) => start < mark && mark < end));
  return [
    ...kept.filter(({ ticked }) => ticked).map(({ mark }) => ({ start: mark, end: mark + 1, text: ' ' })),
    ...removeLines(session.source.text, steps),
  ];
}

/** Its headings stay, whoever wrote them. So do the boxes that the early layout keeps among them. */
function blankPlan(session: SessionFile): TextEdit[] {
  const body = session.body('Plan');
  if (!body) return [];
  const sections = session.below(body);
  const boxes = session.group('Plan')?.boxes ?? [];
  const opening = sections.length > 0 ? [] : skeletonOf('Plan', { type: 'feature-dev', language: 'en' });
  return [
    replaceParagraphs(session.source.text, session.leadIn(body), opening),
    ...sections.map((section) => replaceParagraphs(session.source.text, section, [blankFor('Plan')])),
  ].filter(({ start, end }) => !boxes.some(({ mark }) => start < mark && mark < end));
}

/** In the section that the clarify agent reads, and then writes anew. */
function recordFeedback(session: SessionFile, feedback: string): TextEdit[] {
  const { text } = session.source;
  const line = `User feedback: ${escapeMarkdown(feedback)}`;
  const body = session.body('Clarification');
  const earlier = session.subsection('Clarification', RegExp(`^${FEEDBACK_TITLE}$`));
  if (earlier) return addParagraphs(text, earlier.end, [line]);
  const section = [`### ${FEEDBACK_TITLE}`, line];
  return addParagraphs(text, body?.end ?? text.length, body ? section : ['## Clarification', ...section]);
}

function adviceOn(session: SessionFile): string[] {
  const done = generatedSteps(session).filter(({ ticked }) => ticked).length;
  const reviewed = session.group('Review')?.boxes.some(({ ticked }) => ticked) ?? false;
  return [
    done > 0 && t('Steps already done: {0}. Their notes are removed; their changes to the code stay.', done),
    reviewed && t('Review keeps its ticks. Untick them to have the new work reviewed.'),
  ].filter((point) => point !== false);
}
