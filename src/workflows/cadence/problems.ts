// Where a session file disagrees with itself.
import { t } from '@vscode/l10n';
import { hasProse } from '../../text/markdown/scan';
import { warningAt, type Problem } from '../../workspace/problem';
import type { Group, SessionFile } from './session';
import { STAGES, STAGES_OF, TASK_TYPES, typeNamed } from './stages';
import { generatedSteps, plannedSteps } from './steps';
import { contradiction, statedVerdict } from './verdict';

type Check = (session: SessionFile) => Iterable<readonly [offset: number, message: string]>;

function isTicked(group: Group | undefined): boolean {
  return group !== undefined && group.boxes.length > 0 && group.boxes.every(({ ticked }) => ticked);
}

function isUntouched(group: Group | undefined): boolean {
  return group?.boxes.every(({ ticked }) => !ticked) ?? false;
}

const blanksLeft: Check = function* (session) {
  for (const stage of STAGES.filter((each) => isTicked(session.group(each)))) {
    const body = session.body(stage);
    const [first] = body ? session.blanksIn(body) : [];
    if (first !== undefined)
      yield [first, t('{0} is ticked, but still has blanks. Fill them in, or untick it.', stage)];
  }
};

/** A rejected plan reopens Clarification, and rightly leaves Analysis ticked. */
function isReclarifying(session: SessionFile): boolean {
  const body = session.body('Clarification');
  return (
    session.openGroup?.stage === 'Clarification' &&
    isUntouched(session.group('Plan')) &&
    isTicked(session.group('Analysis')) &&
    hasProse(session.textOf(body))
  );
}

const outOfOrder: Check = function* (session) {
  const { groups, openGroup } = session;
  if (!openGroup) return;
  for (const { boxes, stage, section } of groups.slice(groups.indexOf(openGroup) + 1)) {
    const box = boxes.find(({ ticked }) => ticked);
    if (!box || (stage === 'Analysis' && isReclarifying(session))) continue;
    yield [
      box.start,
      t('{0} has ticks, but {1} before it is still open.', section.title, openGroup.section.title),
    ];
  }
  const steps = generatedSteps(session);
  const open = steps.find(({ ticked }) => !ticked);
  const early = open && steps.find(({ ticked, start }) => ticked && start > open.start);
  if (early)
    yield [
      early.start,
      t('Step {0} is ticked, but step {1} before it is still open.', early.number, open.number),
    ];
};

const unknownStages: Check = function* ({ groups }) {
  for (const { section } of groups.filter(({ stage }) => stage === undefined))
    yield [
      section.heading.start,
      t('No agent owns "{0}". The stages are: {1}.', section.title, STAGES.join(', ')),
    ];
};

const typeMismatch: Check = function* (session) {
  const { typeLine, groups, isProvisional } = session;
  if (!typeLine || groups.length === 0 || isProvisional) return;
  const type = typeNamed(typeLine.word);
  // Early templates had other types, and other stages for these.
  if (!session.checklist) return;
  const missing = type ? STAGES_OF[type].filter((stage) => !session.group(stage)) : [];
  if (!type)
    yield [
      typeLine.start,
      t('"{0}" is no type of task. The types are: {1}.', typeLine.word, TASK_TYPES.join(', ')),
    ];
  else if (missing.length > 0)
    yield [typeLine.start, t('The checklist lacks stages of the type {0}: {1}.', type, missing.join(', '))];
};

const stepMismatch: Check = function* (session) {
  const [planned, generated] = [plannedSteps(session), generatedSteps(session)];
  // Steps become boxes only once the plan is approved.
  if (generated.length === 0 && !isTicked(session.group('Plan'))) return;
  const numbers = (steps: readonly { number: number }[]): Set<number> =>
    new Set(steps.map(({ number }) => number));
  const [inPlan, inChecklist] = [numbers(planned), numbers(generated)];
  for (const { number, start } of planned.filter((step) => !inChecklist.has(step.number)))
    yield [start, t('Step {0} of the plan has no box under Implementation, so it would be skipped.', number)];
  for (const { number, start } of generated.filter((step) => !inPlan.has(step.number)))
    yield [start, t("Step {0} is not among the plan's Implementation Steps.", number)];
};

const contradictoryVerdict: Check = function* (session) {
  const stated = statedVerdict(session);
  const result = stated && contradiction(session, stated.verdict);
  if (!result) return;
  yield [
    stated.start,
    result.allows === 'ship'
      ? t('The verdict is "{0}", but every result passes, which means "ship".', stated.verdict)
      : t('The verdict is "{0}", but "{1}" means "{2}".', stated.verdict, result.text, result.allows),
  ];
};

const CHECKS: Readonly<Record<string, Check>> = {
  'task-blanks-left': blanksLeft,
  'task-out-of-order': outOfOrder,
  'task-unknown-stage': unknownStages,
  'task-type-mismatch': typeMismatch,
  'task-step-mismatch': stepMismatch,
  'task-verdict-mismatch': contradictoryVerdict,
};

/** All are warnings. */
export const TASK_RULE_IDS = Object.keys(CHECKS);

export function problemsOf(session: SessionFile): Problem[] {
  return Object.entries(CHECKS).flatMap(([rule, check]) =>
    Array.from(check(session), ([offset, message]) =>
      warningAt(session.source.placeAt(offset), rule, message),
    ),
  );
}
