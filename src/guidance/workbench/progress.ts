// A pipeline's steps as they stand now, and the actions on a confirmed one.
import { t } from '@vscode/l10n';
import { STEPS, type StepKey } from '../../workflows/codesop/chains';
import { keepPipeline, readPipeline } from '../../workflows/codesop/pipeline-file';
import type { KeptStep, Pipeline, StepState } from '../../workflows/codesop/pipeline-file';
import { hasSkill, type Installed } from '../../workflows/codesop/skills';
import { newestFirst, type Item } from '../../workspace/item';
import { planOf, refuse, type Action } from '../../workspace/plan';

export interface Step extends KeptStep {
  /** Counted from 1. */
  readonly number: number;
  readonly label: string;
  readonly skill: string | undefined;
  readonly installed: boolean | undefined;
  readonly need: 'mandatory' | 'optional' | undefined;
  /** Its state is read from the item, and cannot be set. */
  readonly followsItem: boolean;
}

export interface Progress {
  readonly kept: Pipeline;
  readonly steps: readonly Step[];
  /** Undefined once it is finished. */
  readonly next: Step | undefined;
  readonly item: Item | undefined;
}

export function progressOf(kept: Pipeline, items: readonly Item[], skills: Installed): Progress {
  const item = itemOf(kept, items);
  const phases = kept.steps.map(({ key }) => STEPS[key].phase);
  const steps = kept.steps.map(({ key, state }, index): Step => {
    const { label, need, phase } = STEPS[key];
    const followsItem = item !== undefined && phase !== undefined;
    const skill = skillOf(key, skills);
    return {
      key,
      number: index + 1,
      label: label(),
      state: followsItem ? stateIn(item, index, phases.indexOf(item.phase)) : state,
      skill,
      installed: skill === undefined ? undefined : hasSkill(skills, skill),
      need,
      followsItem,
    };
  });
  return { kept, steps, next: steps.find(({ state }) => state === 'pending'), item };
}

function skillOf(key: StepKey, installed: Installed): string | undefined {
  const { skills = [] } = STEPS[key];
  return skills.find((name) => hasSkill(installed, name)) ?? skills[0];
}

function stateIn({ phase }: Item, index: number, current: number): StepState {
  if (phase === 'dropped') return 'skipped';
  return phase === 'done' || index < current ? 'done' : 'pending';
}

/** The item that it was confirmed for, else the first of its kind to appear since. */
function itemOf({ kind, item, date, others = [] }: Pipeline, items: readonly Item[]): Item | undefined {
  const ofKind = items.filter((each) => each.kind === kind);
  if (item !== undefined) return ofKind.find(({ path }) => path === item);
  return ofKind
    .filter((each) => (each.date ?? '') >= date && !others.includes(each.path))
    .sort(newestFirst)
    .at(-1);
}

export function confirmPipeline(pipeline: Pipeline): Action {
  return (snapshot) => keepPipeline(snapshot, pipeline, { title: t('Confirm the pipeline') });
}

export function discardPipeline(): Action {
  return (snapshot) => keepPipeline(snapshot, null, { title: t('Discard the pipeline') });
}

/** `shown` is the pipeline that the person saw: a stale row must not tick a step of its successor. */
export function markStep(shown: Progress, number: number, state: StepState): Action {
  return (snapshot) => {
    const step = shown.steps[number - 1];
    if (!step) return refuse(t('There is no step {0}; the pipeline has {1}.', number, shown.steps.length));
    if (step.followsItem && shown.item)
      return refuse(t('This step follows {0}. Advance that instead.', shown.item.id), shown.item.at);
    const now = readPipeline(snapshot);
    if (typeof now !== 'object' || identityOf(now) !== identityOf(shown.kept))
      return refuse(t('The pipeline changed after this was shown. Look at it again.'));
    const steps = now.steps.with(number - 1, { key: step.key, state });
    const title = {
      done: t('Complete "{0}"', step.label),
      skipped: t('Skip "{0}"', step.label),
      pending: t('Reopen "{0}"', step.label),
    }[state];
    return keepPipeline(snapshot, { ...now, steps }, { title });
  };
}

/** Clean Up ticks its own step, where the pipeline has one. */
export function completeCleanUp(progress: Progress | undefined): Action {
  const step = progress?.steps.find(({ key, state }) => key === 'clean-up' && state === 'pending');
  return progress && step ? markStep(progress, step.number, 'done') : () => planOf({ title: '' }, []);
}

/** Only finishing the branch is left, or nothing: the time for the documents gate. */
export function isClosing({ steps, next }: Progress): boolean {
  return next === undefined || (next.key === 'finish' && next === steps.at(-1));
}

function identityOf({ request, date, steps }: Pipeline): string {
  return JSON.stringify([request, date, steps.map(({ key }) => key)]);
}
