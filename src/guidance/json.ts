// What --json prints and the MCP server answers. Scripts rely on these fields: add to them, never change them.
import { isMechanical } from '../rules/fixes';
import { waitingOn, type Item } from '../workspace/item';
import type { Plan } from '../workspace/plan';
import type { Problem } from '../workspace/problem';
import type { RelatedGroup } from './related';

export type Json = Readonly<Record<string, unknown>>;

export function itemJson(item: Item): Json {
  const { id, kind, name, title, root, path, phase, next } = item;
  return {
    ...Object.fromEntries((item.facts ?? []).map((fact) => [fact.name, fact.value])),
    id,
    kind,
    name,
    title,
    root,
    path,
    phase,
    status: item.status ?? null,
    waitingOn: waitingOn(item),
    steps: item.steps ?? null,
    checks: item.checks ?? null,
    next: next && { action: next.action, reason: next.reason, file: next.at.file, line: next.at.line },
    parent: item.parent ?? null,
    severity: item.severity ?? null,
  };
}

/** `fixable` says that `doctor --fix` mends it. */
export function problemJson(problem: Problem): Json {
  const { file, line, column, endLine, endColumn, rule, severity, message, commits } = problem;
  return {
    file,
    line,
    column,
    endLine,
    endColumn,
    rule,
    severity,
    message,
    fixable: isMechanical(problem),
    commits,
  };
}

export function planJson({ title, changes, gate, creates }: Plan): Json {
  return {
    title,
    id: creates,
    changes: changes.map(({ path, description }) => ({ file: path, description })),
    advice: gate?.advice ?? [],
  };
}

export function relatedJson(groups: readonly RelatedGroup[]): Json {
  return Object.fromEntries(
    groups.map(({ key, entries }) => [key, entries.map(({ id, title, file }) => ({ id, title, file }))]),
  );
}
