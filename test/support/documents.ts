// Small documents of each kind, and the few moves that tests of the workflows share.
import assert from 'node:assert/strict';
import { advance } from '../../src/guidance/actions';
import type { Answers } from '../../src/workflows/workflow';
import { waitingOn, type Item } from '../../src/workspace/item';
import type { Plan } from '../../src/workspace/plan';
import { Source } from '../../src/workspace/source';
import { SETTINGS, TestProject, under, type Tree } from './project';

export const FEATURE = '.codestable/features/2026-05-01-export';
export const ISSUE = '.codestable/issues/2026-05-02-crash';
export const ROADMAP = '.codestable/roadmap/sharing';

export function lines(...parts: readonly string[]): string {
  return `${parts.join('\n')}\n`;
}

export function doc(status?: string, body = 'Some text.\n', ...fields: readonly string[]): string {
  const all = [...(status === undefined ? [] : [`status: ${status}`]), ...fields];
  return all.length === 0 ? body : `${lines('---', ...all, '---', '')}${body}`;
}

export const EMPTY_TEMPLATE = lines('# Title', '', '## 1. First', '', '<!-- Fill this in. -->');

export function source(text: string): Source {
  return new Source('note.md', Buffer.from(text));
}

export function checklist(steps: readonly string[], checks: readonly string[] = []): string {
  return lines(
    'steps:',
    ...steps.flatMap((status, index) => [`  - action: Step ${index + 1}`, `    status: ${status}`]),
    'checks:',
    ...checks.flatMap((status, index) => [`  - item: Check ${index + 1}`, `    status: ${status}`]),
  );
}

export const DESIGN_BODY = `# export design

## 0. Terms

An export is one CSV file.

## 1. Decisions and constraints

It adds no new capability.

### Non-goals

- No PDF

## 2. Types and flow

### 2.3 Mount points

- The File menu

### 2.4 Steps

1. Write rows. Exit signal: one row is written
2. Quote cells. Exit signal: commas survive
3. Add the command. Exit signal: it runs
4. Add the menu entry. Exit signal: it shows

## 3. Acceptance scenarios

- An empty shelf gives a header only

## 4. Relation to the architecture

Nothing changes.
`;

/** Ready for approval on every point. Its status is on line 2. */
export function design(status = 'draft', ...fields: readonly string[]): string {
  return doc(
    status,
    DESIGN_BODY,
    'feature: 2026-05-01-export',
    'summary: Export books',
    'tags: [csv]',
    ...fields,
  );
}

export const REPORT_BODY = ['Symptom', 'Steps to reproduce', 'Expected vs actual', 'Environment', 'Severity']
  .map((title) => `## ${title}\n\nKnown.\n`)
  .join('\n');

export function report(status = 'draft', ...fields: readonly string[]): string {
  return doc(status, REPORT_BODY, 'severity: P2', 'summary: It crashes', ...fields);
}

export function analysisBody(verdict = 'We recommend Plan B.'): string {
  return lines(
    '## Root cause',
    'A null.',
    '## Plans',
    '### Plan A: Guard',
    'Check it.',
    '### Plan B: Default',
    'Fill it.',
    '## Verdict',
    verdict,
  );
}

export const FIX_BODY = lines('## Files changed', 'shelf.ts', '## Verification', 'The tests pass.');

/** Each entry is a slug, a status, and any further fields. */
export function roadmapItems(...entries: readonly (readonly [string, string, ...string[]])[]): string {
  return lines(
    'items:',
    ...entries.flatMap(([slug, status, ...fields]) => [
      `  - slug: ${slug}`,
      ...[`status: ${status}`, ...fields].map((field) => `    ${field}`),
    ]),
  );
}

export function projectWith(folder: string, files: Tree, others: Tree = {}): TestProject {
  return new TestProject({ ...under(folder, files), ...others });
}

/** Phase, who it waits on, next action and problems, such as "design person approve". */
export function standing(item: Item): string {
  const rules = item.problems.map(({ rule }) => `!${rule}`);
  return [item.phase, waitingOn(item), item.next?.action, ...rules].filter(Boolean).join(' ');
}

export type PhaseCase = readonly [situation: string, files: Tree, standing: string];

export function itReads(folder: string, cases: readonly PhaseCase[]): void {
  for (const [situation, files, expected] of cases) {
    it(`reads ${situation} as "${expected}"`, () => {
      const [item] = projectWith(folder, files).index().items;
      assert.equal(standing(item!), expected);
    });
  }
}

export function expectKind<Outcome extends { kind: string }, Kind extends Outcome['kind']>(
  outcome: Outcome,
  kind: Kind,
): Extract<Outcome, { kind: Kind }> {
  assert.equal(outcome.kind, kind, 'message' in outcome ? String(outcome.message) : undefined);
  return outcome as Extract<Outcome, { kind: Kind }>;
}

type Outcome = ReturnType<ReturnType<typeof advance>>;

/** What Advance would do, without doing it. */
export function preview(project: TestProject, id: string, answers?: Answers): Outcome {
  return advance(project.item(id), SETTINGS, answers)(project.snapshot());
}

export function adviceAt(project: TestProject, id: string, answers?: Answers): readonly string[] | undefined {
  return expectKind(preview(project, id, answers), 'plan').gate?.advice;
}

export async function pass(project: TestProject, id: string, answers?: Answers): Promise<Plan> {
  const action = advance(project.item(id), SETTINGS, answers);
  return expectKind(await project.apply(action, expectKind(action(project.snapshot()), 'plan')), 'plan');
}

export function edit(project: TestProject, path: string, from: string | RegExp, to: string): void {
  const before = project.text(path);
  const after = before.replace(from, to);
  assert.notEqual(after, before, `${path} has no ${String(from)}`);
  project.put({ [path]: after });
}
