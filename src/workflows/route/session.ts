import { oneLine } from '../../text/display';
import { memberOf, stringAt, stringsAt, type JsonNode } from '../../text/json/read';
import type { Snapshot } from '../../workspace/snapshot';
import { jsonFile, type JsonFile } from './json-file';
import { SESSION_FILE } from './layout';

export interface ActiveWork {
  readonly node: JsonNode;
  readonly objective: string | undefined;
  readonly group: string | undefined;
  readonly workflow: string | undefined;
  readonly phase: string | undefined;
  readonly updatedAt: string | undefined;
  readonly completedSpecs: readonly string[];
  readonly pendingSpecs: readonly string[];
  readonly nextActions: readonly string[];
}

export interface Session extends JsonFile {
  readonly work: ActiveWork | undefined;
}

/** Undefined without the file, and for another tool's file at its path: route's has `active_work`. */
export function readSession(snapshot: Snapshot): Session | undefined {
  const file = jsonFile(snapshot, SESSION_FILE);
  if (!file) return undefined;
  const node = memberOf(file.root, 'active_work');
  if (node?.type === 'object') return isWork(node) ? { ...file, work: workIn(file, node) } : undefined;
  const isBroken = file.fault && !file.fault.trailing && file.source.text.includes('"active_work"');
  return node?.type === 'null' || isBroken ? { ...file, work: undefined } : undefined;
}

function isWork(node: JsonNode): boolean {
  const keys = ['spec_group_id', 'workflow', 'current_phase', 'objective'];
  return node.children?.length === 0 || keys.some((key) => memberOf(node, key));
}

function workIn({ root }: JsonFile, node: JsonNode): ActiveWork | undefined {
  if (node.children?.length === 0) return undefined;
  const checkpoint = memberOf(root, 'phase_checkpoint');
  const line = (object: JsonNode | undefined, key: string): string | undefined =>
    oneLine(stringAt(object, key) ?? '') || undefined;
  return {
    node,
    objective: line(node, 'objective'),
    group: line(node, 'spec_group_id'),
    workflow: line(node, 'workflow'),
    phase: (line(node, 'current_phase') ?? line(checkpoint, 'phase'))?.toLowerCase().replace(/[ -]/g, '_'),
    updatedAt: line(root, 'updated_at'),
    completedSpecs: stringsAt(checkpoint, 'atomic_specs_completed').map(oneLine),
    pendingSpecs: stringsAt(checkpoint, 'atomic_specs_pending').map(oneLine),
    nextActions: stringsAt(checkpoint, 'next_actions').map(oneLine),
  };
}
