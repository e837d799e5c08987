import { t } from '@vscode/l10n';
import { fileName, resolvePath } from '../../workspace/files';
import type { Refusal } from '../../workspace/plan';
import type { Place } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import { filesAt, lowLevelTrace, readModuleMap } from './module-map';
import { HIGH_LEVEL_TRACE, readTraces, type Traces } from './traces';

const LEVELS = 2;

export interface Change {
  /** Files or folders, relative to the project folder. */
  readonly paths?: readonly string[];
  /** A request, in which modules and paths may be mentioned. */
  readonly text?: string;
}

export interface ReachedModule {
  readonly id: string;
  readonly name: string;
  /** 0 for a module that is changed itself. */
  readonly depth: number;
  /** The module that it depends on, through which it was reached. */
  readonly via: string | undefined;
  /** Its low-level trace, if it has one. */
  readonly trace: string | undefined;
}

export interface Impact {
  readonly traces: 'trusted' | 'absent' | 'ignored';
  /** Why there is no answer, unless the traces are trusted. */
  readonly reason?: string;
  readonly at?: Place;
  /** Nearest first, each once. */
  readonly modules: readonly ReachedModule[];
  /** That of the farthest module. */
  readonly depth: number;
  /** The given paths that belong to no module. */
  readonly unmatched: readonly string[];
}

/** The modules that a change touches, and their dependents within two levels. */
export function impactOf(snapshot: Snapshot, { paths = [], text = '' }: Change, now = new Date()): Impact {
  const traces = readTraces(snapshot, now);
  if (traces?.kind !== 'traces') return withoutTraces(traces);
  const moduleOf = readModuleMap(snapshot, traces.names.keys());
  if (typeof moduleOf !== 'function') return withoutTraces(moduleOf);

  const modulesAt = (written: string): string[] => {
    const path = resolvePath('', written.replaceAll('\\', '/'));
    return path === undefined ? [] : filesAt(snapshot, path).flatMap((file) => moduleOf(file) ?? []);
  };
  const given = paths.map((path) => ({ path, ids: modulesAt(path) }));
  const words = wordsOf(text);
  const isMentioned = (name: string): boolean => wordsOf(name).trim() !== '' && words.includes(wordsOf(name));
  const changed = [
    ...given.flatMap(({ ids }) => ids),
    ...pathsIn(text).flatMap(modulesAt),
    ...[...traces.names].filter((names) => names.some(isMentioned)).map(([id]) => id),
  ];
  const modules = reach(traces, changed).map((module) => ({
    ...module,
    name: traces.names.get(module.id) ?? module.id,
    trace: lowLevelTrace(snapshot, module.id),
  }));
  const unmatched = given.filter(({ ids }) => ids.length === 0).map(({ path }) => path);
  return { traces: 'trusted', modules, depth: modules.at(-1)?.depth ?? 0, unmatched };
}

/** What the reach says about the size of the work. Traces record no layers, so that part is a question. */
export function sizeAdvice({ modules }: Impact): string | undefined {
  const count = modules.length;
  if (count === 0) return undefined;
  if (count === 1) return t('One module: oneoff-spec, or oneoff-vibe if the change is trivial.');
  if (count === 2) return t('Two modules: oneoff-spec.');
  if (count === 3) return t('Three modules: oneoff-spec, but consider orchestrator.');
  return t('{0} modules. Do they span several layers? Then orchestrator, else oneoff-spec.', count);
}

export function reachLabel({ via }: ReachedModule): string {
  return via === undefined ? t('changed') : t('depends on {0}', via);
}

function withoutTraces(doubt: Refusal | undefined): Impact {
  const nothing = { modules: [], depth: 0, unmatched: [] };
  if (!doubt)
    return {
      ...nothing,
      traces: 'absent',
      reason: t('This project has no traces in {0}.', HIGH_LEVEL_TRACE),
    };
  const { message, at } = doubt;
  const reason = t('The traces are ignored because of {0}. {1}', fileName(at?.file ?? ''), message);
  return { ...nothing, traces: 'ignored', reason, at };
}

type Step = Pick<ReachedModule, 'id' | 'depth' | 'via'>;

function reach({ dependents }: Traces, changed: readonly string[]): Step[] {
  const reached = new Map<string, Step>(changed.map((id) => [id, { id, depth: 0, via: undefined }]));
  // The loop also visits what it adds, so this is breadth first, and a cycle ends where it closes.
  for (const { id: via, depth } of reached.values()) {
    if (depth === LEVELS) break;
    for (const id of dependents.get(via) ?? [])
      if (!reached.has(id)) reached.set(id, { id, depth: depth + 1, via });
  }
  return [...reached.values()];
}

function pathsIn(text: string): string[] {
  const words = text.match(/[\w@./\\-]+/g) ?? [];
  return words.map((word) => word.replace(/\.$/, '')).filter((word) => /\w[./\\]\w/.test(word));
}

/** For matching whole words, whatever joins them: "auth-core" is in "the Auth core" but not in "author". */
function wordsOf(text: string): string {
  const words = text.toLowerCase().match(/\p{Script=Han}|(?:(?!\p{Script=Han})[\p{L}\p{N}])+/gu) ?? [];
  return ` ${words.join(' ')} `;
}
