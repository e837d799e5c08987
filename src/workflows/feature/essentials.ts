// What a reviewer should see before reading a design: what it leaves out, touches and takes for granted.
import type { Source } from '../../workspace/source';
import { passagesOf } from '../review/passages';
import { extractChecks, type CheckKind } from './extract';

export interface Essential {
  readonly text: string;
  readonly line: number;
}

export type Essentials = Readonly<Record<'nonGoals' | 'mountPoints' | 'assumptions', readonly Essential[]>>;

const ASSUMPTIONS_HEADING = /假设|假定|\bassumptions?\b/i;
const STATES_ASSUMPTION =
  /(?:^|[。；;(（[【]\s*)(?:关键|核心|默认)?假[设定]|\bassumptions?(?: \w{1,3})?[:：]|(?:^|[.;] |\b(?:we|I|this|design) )assumes?\b|\b(?:is|are) assumed\b/i;
const ONLY_A_LABEL = /^[^。.:：]{0,24}[:：]?$/;

export function essentialsOf(design: Source): Essentials {
  const checks = extractChecks(design);
  const ofKind = (wanted: CheckKind): Essential[] =>
    checks
      .filter(({ kind }) => kind === wanted)
      .map(({ item, start }) => ({ text: item, line: design.placeAt(start).line }));
  return {
    nonGoals: ofKind('nonGoal'),
    mountPoints: ofKind('mountPoint'),
    assumptions: assumptionsIn(design),
  };
}

/** Those under a heading or a label of their own, and any sentence that says it assumes. */
function assumptionsIn(design: Source): Essential[] {
  const found: Essential[] = [];
  let belowLabel = false;
  let inTable = false;
  for (const { kind, text, section, line } of passagesOf(design)) {
    const isHeader = kind === 'table' && !inTable;
    inTable = kind === 'table';
    const isLabel = kind === 'paragraph' && ONLY_A_LABEL.test(text);
    if (kind === 'heading' || kind === 'paragraph') belowLabel = isLabel && ASSUMPTIONS_HEADING.test(text);
    if (kind === 'heading' || kind === 'code' || isHeader || isLabel || text.startsWith('<!--')) continue;
    // A heading such as "Risks and assumptions" holds more than assumptions.
    const ownSection = ASSUMPTIONS_HEADING.test(section) && !/风险|依赖|risk|dependenc/i.test(section);
    if (belowLabel || ownSection || STATES_ASSUMPTION.test(text)) found.push({ text, line });
  }
  return found;
}
