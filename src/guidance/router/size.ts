import { t } from '@vscode/l10n';
import type { JournalType, Size } from '../../workflows/route/layout';
import type { WorkflowName } from './names';
import { says, type Sentence } from './sentence';
import * as words from './vocabulary';

const MANY_FILES = 5;
const MANY_MODULES = 4;
const NOTES: readonly WorkflowName[] = ['learning', 'trick', 'decision'];

export interface Sizing {
  readonly size: Size;
  readonly rationale: string;
  readonly scope: 'small' | 'medium' | 'large';
  /** A number or a range. Undefined where the code has to be read first. */
  readonly files: string | undefined;
  readonly nextAction: string;
  /** It changes no behavior and leaves no record, unlike a one-line fix or a larger edit whose spec is waived. */
  readonly isTouchUp?: boolean;
  readonly exploreFirst?: boolean;
  readonly journalType?: JournalType;
  readonly behaviorPreservation?: string;
}

export interface SizeRequest {
  readonly sentence: Sentence;
  /** The workflow, or those that it is between. */
  readonly workflows: readonly WorkflowName[];
  /** How many modules the project's traces say that it reaches. */
  readonly modules: number;
}

/** The first rule that applies wins. Doubt gets a spec, which costs less than a bug. */
export function sizeOf(request: SizeRequest): Sizing {
  const sizing = says(request.sentence, words.SPEC_WANTED)
    ? (large(request) ?? withSpec(request))
    : (waived(request) ??
      journal(request) ??
      refactor(request) ??
      oneLine(request) ??
      large(request) ??
      withSpec(request));
  return { ...sizing, files: filesNamed(request.sentence)?.toString() ?? sizing.files };
}

function direct(rationale: string, files: string): Sizing {
  return {
    size: 'oneoff-vibe',
    rationale,
    scope: 'small',
    files,
    nextAction: t('Make the change directly.'),
  };
}

function waived(request: SizeRequest): Sizing | undefined {
  if (!says(request.sentence, words.SPEC_WAIVED)) return undefined;
  return {
    ...direct(t('You asked to go without a spec.'), '1-3'),
    isTouchUp: oneLine(request)?.isTouchUp,
  };
}

function oneLine({ sentence, modules }: SizeRequest): Sizing | undefined {
  if (modules > 1 || says(sentence, words.NOT_ONE_LINE)) return undefined;
  if (says(sentence, words.TOUCH_UP))
    return { ...direct(t('It is one unambiguous edit that changes no behavior.'), '1'), isTouchUp: true };
  return says(sentence, words.ONE_LINE_FIX) ? direct(t('It is one unambiguous edit.'), '1') : undefined;
}

function changesBehavior(sentence: Sentence): boolean {
  return says(sentence, words.FIX) || says(sentence, words.ADDITION);
}

function journal({ sentence, workflows }: SizeRequest): Sizing | undefined {
  const records = says(sentence, words.RECORD);
  const isNote = workflows.every((name) => NOTES.includes(name) || (name === 'explore' && records));
  if (!isNote || changesBehavior(sentence) || (!records && says(sentence, words.STILL_OPEN)))
    return undefined;
  const decides = workflows.every((name) => name === 'decision') || says(sentence, words.DECIDED);
  const journalType = decides ? 'decision-record' : says(sentence, words.HOTFIX) ? 'hotfix' : 'investigation';
  return {
    size: 'journal-only',
    rationale: t('The work is finished, and only its record is missing.'),
    scope: 'small',
    files: '1',
    nextAction: t('Write the entry while the details are fresh.'),
    journalType,
  };
}

function refactor({ sentence, workflows }: SizeRequest): Sizing | undefined {
  if (workflows[0] !== 'refactor' || changesBehavior(sentence) || isTuning(sentence)) return undefined;
  const isWide = says(sentence, words.CROSS_CUTTING);
  return {
    size: 'refactor',
    rationale: t('It restructures the code, and adds or fixes nothing.'),
    scope: isWide ? 'large' : 'medium',
    files: isWide ? '8+' : '3-5',
    nextAction: t('Agree on the scope and the patterns, then run the tests for a baseline.'),
    behaviorPreservation: t('The tests must pass before and after.'),
  };
}

function large({ sentence, workflows, modules }: SizeRequest): Sizing | undefined {
  const layers = words.LAYERS.filter((layer) => says(sentence, layer)).length;
  const isLayered = layers > 1 || says(sentence, words.SEVERAL_LAYERS);
  const isMany = (filesNamed(sentence) ?? 0) >= MANY_FILES || modules >= MANY_MODULES;
  const builds = workflows.some((name) => name === 'feature' || name === 'refactor');
  const isLarge =
    workflows[0] === 'roadmap' ||
    (isMany && isLayered) ||
    (builds && (says(sentence, words.CROSS_CUTTING) || says(sentence, words.LONG_EFFORT)));
  if (!isLarge) return undefined;
  return {
    size: 'orchestrator',
    rationale: t('It cuts across several layers or workstreams, which one spec cannot hold.'),
    scope: 'large',
    files: '8+',
    nextAction: t('Gather the requirements, then split them into workstreams.'),
  };
}

function withSpec({ sentence, workflows, modules }: SizeRequest): Sizing {
  const usual = {
    size: 'oneoff-spec',
    scope: 'medium',
    nextAction: t('Gather the requirements, then write the spec.'),
  } as const;
  if (isTuning(sentence) || workflows.every((name) => ['explore', 'audit', 'brainstorm'].includes(name))) {
    const rationale = t('What has to change is not known until the code has been read.');
    const nextAction = t('Explore the code first, then write the spec.');
    return { ...usual, rationale, files: undefined, nextAction, exploreFirst: true };
  }
  if (modules >= MANY_MODULES - 1) {
    const rationale = t(
      'It reaches {0} modules. If they lie in several layers, split it into workstreams.',
      modules,
    );
    return { ...usual, rationale, files: '5+' };
  }
  if (says(sentence, words.RESTRUCTURE) && changesBehavior(sentence))
    return {
      ...usual,
      rationale: t('It restructures the code, but also changes its behavior.'),
      files: '5+',
    };
  const rationale = says(sentence, words.SPEC_WANTED)
    ? t('You asked for a full spec.')
    : t('Even a small change has cases to decide, so a spec is the default.');
  return { ...usual, rationale, scope: sentence.clauses.length > 2 ? 'medium' : 'small', files: '2-4' };
}

/** Making it faster is no mere restructuring: someone has to find out what is slow. */
function isTuning(sentence: Sentence): boolean {
  return says(sentence, words.SPEED_UP) && !says(sentence, words.RESTRUCTURE);
}

function filesNamed({ text }: Sentence): number | undefined {
  const count = /(?<!\d)(\d+)\+? ?(?:files\b|多?个文件)/.exec(text)?.[1];
  return count === undefined ? undefined : Number(count);
}
