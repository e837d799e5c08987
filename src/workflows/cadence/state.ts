// Cadence's routing: the earliest group with an open box names the owner.
import { t } from '@vscode/l10n';
import { truncate } from '../../text/display';
import { plainText } from '../../text/markdown/inline';
import { topOf } from '../../workspace/problem';
import { agentStep, closed, personStep, unknown, type State } from '../common/state';
import type { Box } from './boxes';
import { feedbackOf } from './reject';
import type { Group, SessionFile } from './session';
import { OWNERS, type Stage } from './stages';
import { blockerOf } from './steps';

export const CONFIRM_TYPE = 'confirm-type';
const REASON_COLUMNS = 100;

/** The name of an item's next step at this stage. `answer` is taken: that is a person's, to an agent. */
export function actionAt(stage: Stage): string {
  return stage === 'Answer' ? 'reply' : OWNERS[stage];
}

function actionLabel(stage: Stage): string {
  const labels: Readonly<Record<Stage, string>> = {
    Clarification: t('Clarify'),
    Analysis: t('Analyze'),
    Plan: t('Plan'),
    Implementation: t('Implement'),
    Review: t('Review'),
    Delivery: t('Deliver'),
    Answer: t('Answer'),
  };
  return labels[stage];
}

export function stateOf(session: SessionFile): State {
  const { source, groups, openGroup, typeLine } = session;
  if (openGroup) return openState(session, openGroup);
  if (groups.every(({ boxes }) => boxes.length === 0))
    return unknown(t('This file has no stage with checkboxes.'), topOf(source.path));
  if (!session.isProvisional) return closed('done');
  const reason = t('It is clarified, and its type is yours to confirm');
  const next = personStep(CONFIRM_TYPE, t('Confirm the type'), reason, source.placeAt(typeLine?.start ?? 0));
  return { phase: 'clarification', next };
}

/** A folder that has no session.md yet. */
export function unstarted(folder: string): State {
  const reason = t('There is no session.md yet');
  const next = agentStep(actionAt('Clarification'), actionLabel('Clarification'), reason, topOf(folder));
  return { phase: 'clarification', next };
}

function openState(session: SessionFile, { stage, section, boxes }: Group): State {
  const open = boxes.filter(({ ticked }) => !ticked);
  const at = session.source.placeAt(open[0]?.start ?? 0);
  if (!stage) return unknown(t('The first open box is under "{0}", which no agent owns.', section.title), at);
  const next = agentStep(actionAt(stage), actionLabel(stage), reasonAt(session, stage, open), at);
  return { phase: stage.toLowerCase(), next };
}

function reasonAt(session: SessionFile, stage: Stage, open: readonly Box[]): string {
  const [box] = open;
  const blocker = box && blockerOf(session, box);
  if (blocker) return t('Blocked: {0}', truncate(blocker, REASON_COLUMNS));
  if (stage === 'Clarification' && feedbackOf(session) !== undefined) return t('You rejected the plan');
  if (stage === 'Implementation' && box?.text) return truncate(plainText(box.text), REASON_COLUMNS);
  return open.length === 1 ? t('1 box is open') : t('{0} boxes are open', open.length);
}
