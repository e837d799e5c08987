import assert from 'node:assert/strict';
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { cliFile } from '../../../scripts/lib/paths';
import type { TestProject } from '../../support/project';

/** Runs the built command, without the colours and language of whoever runs the tests. */
export function run(
  project: TestProject,
  args: readonly string[],
  variables: NodeJS.ProcessEnv = {},
): SpawnSyncReturns<string> {
  const neutral = {
    FORCE_COLOR: undefined,
    NO_COLOR: undefined,
    NODE_DISABLE_COLORS: undefined,
    LC_ALL: 'C',
  };
  const env = { ...process.env, ...neutral, ...variables };
  return spawnSync(process.execPath, [cliFile, ...args], { cwd: project.folder, env, encoding: 'utf8' });
}

export function succeed(project: TestProject, ...args: readonly string[]): string {
  const { status, stdout, stderr } = run(project, args);
  assert.equal(status, 0, stderr);
  return stdout;
}

/** Fails unless standard output is exactly one JSON value. */
export function json(project: TestProject, ...args: readonly string[]): ReturnType<typeof JSON.parse> {
  return JSON.parse(succeed(project, ...args, '--json'));
}
