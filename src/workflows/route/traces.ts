import { t } from '@vscode/l10n';
import { oneLine, truncate } from '../../text/display';
import { elementsOf, memberOf, stringAt, stringOf, type JsonNode } from '../../text/json/read';
import { refuse, type Refusal } from '../../workspace/plan';
import type { Snapshot } from '../../workspace/snapshot';
import { flawOf, jsonFile, placeIn, type JsonFile } from './json-file';
import { TRACES_FOLDER } from './layout';

export const HIGH_LEVEL_TRACE = `${TRACES_FOLDER}/high-level.json`;

const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?)?$/;

export interface Traces {
  readonly kind: 'traces';
  /** By module id. */
  readonly names: ReadonlyMap<string, string>;
  readonly dependents: ReadonlyMap<string, ReadonlySet<string>>;
}

/** The module graph, or why it is not to be trusted. Undefined in a project without traces. */
export function readTraces(snapshot: Snapshot, now: Date): Traces | Refusal | undefined {
  const file = jsonFile(snapshot, HIGH_LEVEL_TRACE);
  if (!file) return undefined;
  const doubt = doubtAbout(file, now);
  if (doubt) return doubt;

  const names = new Map<string, string>();
  const dependents = new Map<string, Set<string>>();
  const link = (used: string, user: string): void => {
    dependents.set(used, (dependents.get(used) ?? new Set<string>()).add(user));
  };
  for (const module of elementsOf(memberOf(file.root, 'modules'))) {
    const id = stringAt(module, 'id');
    if (id === undefined) continue;
    names.set(id, stringAt(module, 'name') ?? id);
    // An edge counts if either of its ends records it.
    for (const user of edgesOf(module, 'dependents')) link(id, user);
    for (const used of edgesOf(module, 'dependencies')) link(used, id);
  }
  return { kind: 'traces', names, dependents };
}

/** Older traces have an object for each edge. */
function edgesOf(module: JsonNode, key: string): string[] {
  return elementsOf(memberOf(module, key)).flatMap(
    (edge) => stringOf(edge) ?? stringAt(edge, 'targetId') ?? [],
  );
}

function doubtAbout(file: JsonFile, now: Date): Refusal | undefined {
  const flaw = flawOf(file);
  if (flaw) return refuse(flaw.message, flaw);
  const at = (message: string, key: string): Refusal => refuse(message, placeIn(file, file.root, key));
  if (memberOf(file.root, 'modules')?.type !== 'array') return at(t('"modules" is not a list.'), 'modules');
  if (stringAt(file.root, 'generatedBy') === undefined)
    return at(t('"generatedBy" is empty, so nothing says what made them.'), 'generatedBy');
  const doubt = doubtAboutTime(stringAt(file.root, 'lastGenerated'), now);
  return doubt === undefined ? undefined : at(doubt, 'lastGenerated');
}

function doubtAboutTime(written: string | undefined, now: Date): string | undefined {
  if (written === undefined) return t('"lastGenerated" gives no time.');
  const day = ISO_TIME.exec(written)?.[1];
  const time = Date.parse(written);
  // Date.parse takes 30 February for 2 March.
  if (day === undefined || Number.isNaN(time) || !new Date(day).toISOString().startsWith(day))
    return t('"lastGenerated" is not an ISO 8601 time: {0}', truncate(oneLine(written), 40));
  if (time > now.getTime()) return t('"lastGenerated" is in the future: {0}', written);
  const yearAgo = new Date(now).setUTCFullYear(now.getUTCFullYear() - 1);
  return time < yearAgo ? t('"lastGenerated" is more than a year old: {0}', written) : undefined;
}
