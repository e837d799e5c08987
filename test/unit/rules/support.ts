import assert from 'node:assert/strict';
import { diagnose } from '../../../src/guidance/doctor';
import { listCode } from '../../../src/rules/code/code-files';
import { applyFix, fixAll, isMechanical } from '../../../src/rules/fixes';
import { NodeCodeHistory } from '../../../src/system/node-code-history';
import { pause } from '../../../src/system/pause';
import type { CodeHistory } from '../../../src/workspace/code-history';
import type { Plan } from '../../../src/workspace/plan';
import type { Problem } from '../../../src/workspace/problem';
import { rootsIn } from '../../../src/workspace/roots';
import { expectKind } from '../../support/documents';
import { SETTINGS, TestProject, under, type Tree } from '../../support/project';

export const inRoot = (files: Tree) => new TestProject(under('.codestable', files));

export function problemsOf(
  project: TestProject,
  history: CodeHistory = new NodeCodeHistory(project.folder),
): Promise<Problem[]> {
  const files = () => listCode(project.files, history, pause, 'shop');
  return diagnose(project.files, rootsIn(project.files), { history, files, pause, today: SETTINGS.today });
}

/** The text that a problem underlines. */
export function marked(project: TestProject, { file, line, column, endColumn }: Problem): string {
  const lines = project.snapshot().source(file).text.split(/\r?\n/);
  return lines[line - 1]!.slice(column! - 1, endColumn! - 1);
}

/** Each problem as its rule and the text that it underlines. */
export async function found(project: TestProject, history?: CodeHistory): Promise<string[]> {
  return (await problemsOf(project, history)).map((problem) => `${problem.rule} ${marked(project, problem)}`);
}

export async function problemOf(project: TestProject, rule: string): Promise<Problem> {
  return (await problemsOf(project)).find((problem) => problem.rule === rule) ?? assert.fail(`No ${rule}`);
}

export async function quickFix(project: TestProject, rule: string): Promise<void> {
  expectKind(await project.perform(applyFix((await problemOf(project, rule)).fix!)), 'plan');
}

/** As `doctor --fix` does. It also checks that no phase changes, and that a second run has nothing to do. */
export async function mend(project: TestProject): Promise<Plan> {
  const run = async () =>
    expectKind(await project.perform(fixAll(await problemsOf(project), isMechanical)), 'plan');
  const standing = () => project.index().items.map(({ id, phase, next }) => [id, phase, next?.action]);
  const before = standing();
  const plan = await run();
  assert.deepEqual(standing(), before);
  assert.deepEqual((await run()).changes, []);
  return plan;
}
