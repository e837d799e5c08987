// The confirmed pipeline. It is kept in the scratch folder, which git ignores: so it outlives a change of
// branch, and ticking a step never makes the tree dirty.
import { t } from '@vscode/l10n';
import { hasTooManyTokens } from '../../text/json/read';
import {
  createFile,
  editFile,
  planOf,
  type Plan,
  type PlanDetails,
  type Refusal,
} from '../../workspace/plan';
import type { Snapshot } from '../../workspace/snapshot';
import { STEPS, type StepKey } from './chains';

export const PIPELINE_FILE = '.stablehand/pipeline.json';
export const STEP_STATES = ['done', 'skipped', 'pending'] as const;
export type StepState = (typeof STEP_STATES)[number];

/** A step is kept by its key alone, so a file that came with a clone cannot bring steps of its own. */
export interface KeptStep {
  readonly key: StepKey;
  readonly state: StepState;
}

export interface Pipeline {
  readonly request: string;
  /** The day of its confirmation. */
  readonly date: string;
  readonly steps: readonly KeptStep[];
  /** The kind of CodeStable item whose phases it follows. */
  readonly kind?: string;
  /** The path of that item, if it existed at the confirmation. */
  readonly item?: string;
  /** If it did not: the items of that day which are not it. */
  readonly others?: readonly string[];
}

export function readPipeline(snapshot: Snapshot): Pipeline | 'damaged' | undefined {
  if (!snapshot.entry(PIPELINE_FILE)) return undefined;
  const { text } = snapshot.source(PIPELINE_FILE);
  if (hasTooManyTokens(text)) return 'damaged';
  try {
    const value: unknown = JSON.parse(text);
    if (value === null) return undefined;
    return isPipeline(value) ? value : 'damaged';
  } catch (error) {
    if (error instanceof SyntaxError) return 'damaged';
    throw error;
  }
}

/** Null discards it. The file stays, so that this too can be undone. */
export function keepPipeline(
  snapshot: Snapshot,
  pipeline: Pipeline | null,
  details: PlanDetails,
): Plan | Refusal {
  const text = `${JSON.stringify(pipeline, null, 2)}\n`;
  const description = pipeline ? t('keep the pipeline') : t('forget the pipeline');
  if (!snapshot.entry(PIPELINE_FILE))
    return planOf(details, pipeline ? [createFile(snapshot, PIPELINE_FILE, text, description)] : []);
  const source = snapshot.source(PIPELINE_FILE);
  const edits = source.text === text ? [] : [{ start: 0, end: source.text.length, text }];
  return planOf(details, [editFile(source, edits, description)]);
}

function isPipeline(value: unknown): value is Pipeline {
  const { request, date, steps, kind = '', item = '', others = [] } = value as Record<string, unknown>;
  if (!Array.isArray(steps) || !Array.isArray(others)) return false;
  const texts = [request, date, kind, item, ...(others as unknown[])];
  return texts.every((text) => typeof text === 'string') && steps.length > 0 && steps.every(isStep);
}

function isStep(value: unknown): boolean {
  const { key, state } = (value ?? {}) as Record<string, unknown>;
  return typeof key === 'string' && Object.hasOwn(STEPS, key) && STEP_STATES.some((each) => each === state);
}
