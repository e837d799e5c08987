// The plan's steps, and the boxes that are made of them.
import { linesOf } from '../../text/lines';
import { plainText } from '../../text/markdown/inline';
import { outermost, type Box } from './boxes';
import type { SessionFile } from './session';
import { isStandingBox } from './wording';

export interface PlannedStep {
  readonly number: number;
  readonly start: number;
}

export interface GeneratedStep extends Box {
  readonly number: number;
}

const STEP = /^[_`]*(?:step\s*(\d+)|步骤\s*(\d+)|第\s*(\d+)\s*步)/i;
const LINE_MARKS = /^(?:#+\s+|\|\s*|(?:[-*+]\s|\d+[.)、])\s*(?:\[.\]\s*)?)/;
const LIST_ITEM = /^(?:[-*+]\s|\d+[.)]\s|\d+、|\|\s*\d+\s*\|)/;

function numberOf(label: string): number | undefined {
  const [, english, chinese, ordinal] = STEP.exec(plainText(label)) ?? [];
  const digits = english ?? chinese ?? ordinal;
  return digits === undefined ? undefined : Number(digits);
}

/** The lines that say `Step N`, or else the items of its list. */
export function plannedSteps(session: SessionFile): PlannedStep[] {
  const section = session.subsection('Plan', /^(?:implementation steps|实[现施]步骤)/i);
  const lines = section ? [...linesOf(session.visible, section.start, section.end)] : [];
  const numbered = lines.flatMap(({ text, start }) => {
    const number = numberOf(text.trimStart().replace(LINE_MARKS, ''));
    return number === undefined ? [] : { number, start };
  });
  if (numbered.length > 0) return numbered;
  return lines.filter(({ text }) => LIST_ITEM.test(text)).map(({ start }, at) => ({ number: at + 1, start }));
}

/** The boxes under Implementation that came from the plan, and not from the template. */
export function generatedSteps(session: SessionFile): GeneratedStep[] {
  const group = session.group('Implementation');
  if (!group) return [];
  const boxes = outermost(group.boxes);
  const numbered = boxes.flatMap((box) => {
    const number = numberOf(box.text);
    return number === undefined ? [] : { ...box, number };
  });
  if (numbered.length > 0 || plannedSteps(session).length === 0) return numbered;
  const { end } = session.leadIn(group.section);
  return boxes
    .filter(({ start, text }) => start < end && !isStandingBox(text))
    .map((box, index) => ({ ...box, number: index + 1 }));
}

/** Why the implement agent gave up on a box, if it did. */
export function blockerOf(session: SessionFile, box: Box): string | undefined {
  return session.labelled(box, 'blocked', '阻塞', '受阻');
}
