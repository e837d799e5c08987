// The checklist that a design implies. It invents nothing: every entry is the design's own words.
import { hasProse } from '../../text/markdown/scan';
import { findSection, sectionsOf } from '../../text/markdown/sections';
import type { Source } from '../../workspace/source';
import type { Wording } from '../common/template';
import { findPassage, pointsIn, sequenceIn, type Passage, type Point } from './passages';

export interface DesignStep {
  readonly action: string;
  readonly exitSignal: string | undefined;
  readonly start: number;
}

export type CheckKind = 'nonGoal' | 'mountPoint' | 'contract' | 'test' | 'scenario';

export interface DesignCheck {
  readonly item: string;
  readonly kind: CheckKind;
  readonly start: number;
}

/** The `source` of a check, in the method's words. */
export const CHECK_SOURCES: Readonly<Record<CheckKind, Wording>> = {
  nonGoal: { zh: '范围守护', en: 'non-goal' },
  mountPoint: { zh: '挂载点', en: 'mount point' },
  contract: { zh: '接口契约', en: 'contract' },
  test: { zh: '测试约束', en: 'test' },
  scenario: { zh: '验收场景', en: 'scenario' },
};

export const STEPS =
  /^(?:推进|(?:实施|实现|执行|开发)(?:步骤|计划|顺序)|步骤$|steps\b|(?:implementation|delivery|rollout|execution|build) (?:steps|plan|order|strategy|sequence)|rollout$|order of work)/i;
const NON_GOALS =
  /^(?:明确|本(?:阶段|次|期))?不做(?:什么|的事)?(?:$|[\s(（/])|^非目标|^(?:non-?goals?|out of scope|not doing)/i;
const MOUNT_POINTS = /^挂载点|^mount(?:ing)? points?/i;
const CONTRACTS = /^接口契约|^interface contracts?/i;
const TESTS = /^测试(?:设计|约束)|^tests?(?: design| constraints)?$/i;
const SCENARIOS = /^(?:关键|验收)场景|^(?:key|acceptance) scenarios/i;
const ACCEPTANCE = /^验收(?:契约|标准|$)|^acceptance(?: criteria| contract|$)/i;
const EXIT_SIGNAL =
  /(?:退出(?:信号|条件)(?:[:：]|是|为)|退出[:：]|完成标志[:：]|\b(?:exit(?: signal| criteria)?|done when):)\s*/i;
const STEP_NUMBER = /^(?:(?:步骤|step) ?\d+|第.{1,2}步|\d+[.、)](?!\d))[\s:：.、—-]*/i;

export function stepsPassage(design: Source): Passage | undefined {
  return findPassage(design, STEPS);
}

export function extractSteps(design: Source): DesignStep[] {
  const passage = stepsPassage(design);
  return passage
    ? sequenceIn(passage)
        .map(toStep)
        .filter(({ action }) => hasProse(action.replace(/[:：]$/, '')))
    : [];
}

function toStep({ parts, details, start }: Point): DesignStep {
  const [first = '', inline] = (parts[0] ?? '').split(EXIT_SIGNAL);
  const exitSignal =
    inline ?? details.map((line) => line.split(EXIT_SIGNAL)[1]).find((signal) => signal !== undefined);
  const words = [first, ...parts.slice(1).filter((part) => part !== exitSignal)].join(' — ');
  const action = words.replace(STEP_NUMBER, '').replace(/(?:\s|[;；,，→—]|->){1,8}$/, '');
  return { action, exitSignal: exitSignal === '' ? undefined : exitSignal, start };
}

export function extractChecks(design: Source): DesignCheck[] {
  const found: readonly [CheckKind, readonly Point[]][] = [
    ['nonGoal', pointsUnder(design, NON_GOALS)],
    ['mountPoint', pointsUnder(design, MOUNT_POINTS)],
    ['contract', contracts(design)],
    ['test', pointsUnder(design, TESTS)],
    ['scenario', scenarios(design)],
  ];
  const checks = found.flatMap(([kind, points]) =>
    points.map((point) => ({ item: wordsOf(point), kind, start: point.start })),
  );
  // One passage may lie inside another, such as the non-goals repeated under the acceptance section.
  const firstPlaces = new Map(checks.toReversed().map((check) => [check.item, check]));
  return checks.filter((check) => check.item !== '' && firstPlaces.get(check.item) === check);
}

function wordsOf({ parts, details }: Point): string {
  const words = parts.join(' — ');
  return /[:：]$/.test(words) ? `${words} ${details.join(' ')}`.trim() : words;
}

function pointsUnder(design: Source, title: RegExp): Point[] {
  const passage = findPassage(design, title);
  return passage ? pointsIn(passage) : [];
}

/** Each contract has a sub-heading of its own, or an entry in a list. */
function contracts(design: Source): Point[] {
  const section = findSection(design.sections, CONTRACTS);
  const inner = sectionsOf(section?.blocks ?? [], Infinity).filter(
    ({ heading }) => heading.level === (section?.heading.level ?? 0) + 1,
  );
  if (inner.length === 0)
    return section
      ? pointsIn({ start: section.start, blocks: section.blocks.filter(({ kind }) => kind !== 'paragraph') })
      : [];
  return inner.map(({ title, heading }) => ({ start: heading.start, parts: [title], details: [] }));
}

function scenarios(design: Source): Point[] {
  const named = pointsUnder(design, SCENARIOS);
  return named.length > 0 ? named : pointsUnder(design, ACCEPTANCE);
}
