import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { ensureChromium } from '../editor/chromium';
import { ensureEditor } from '../editor/install';
import { cleanUpAtExit } from '../lib/cleanup';
import { checkout } from '../lib/paths';
import { packageExtension } from '../lib/vsix';
import { rejectAt, testFilesIn, type SuiteRun } from './suite';

const gracePeriodMs = 5_000;

async function runMocha(files: readonly string[], testLimitMs: number, run: SuiteRun): Promise<boolean> {
  const args = [
    '--import=tsx',
    require.resolve('mocha/bin/mocha.js'),
    `--reporter=${join(__dirname, 'reporter.ts')}`,
    `--timeout=${testLimitMs}`,
    '--exit',
    ...(process.env.CI ? ['--forbid-only'] : []),
    ...(run.grep === undefined ? [] : [`--grep=${run.grep}`]),
    ...files,
  ];
  const env = { ...process.env, ...run.env };
  const mocha = spawn(process.execPath, args, {
    cwd: checkout,
    env,
    stdio: ['ignore', 'inherit', 'inherit'],
  });
  const exited = once(mocha, 'exit');
  // Asked first, so that it can stop the editors it started; a test stuck in a loop never hears that.
  const askToEnd = cleanUpAtExit(() => mocha.kill('SIGTERM'));
  try {
    await Promise.race([exited, rejectAt(run.deadline)]);
    return mocha.exitCode === 0;
  } finally {
    askToEnd();
    setTimeout(() => mocha.kill('SIGKILL'), gracePeriodMs).unref();
    await exited;
  }
}

export function runUnitSuite(run: SuiteRun): Promise<boolean> {
  return runMocha(testFilesIn('unit'), 60_000, run);
}

export function runUiSuite(run: SuiteRun): Promise<boolean> {
  const files = testFilesIn('ui');
  // Installed here, a first install does not count against the time of the first test.
  ensureEditor();
  ensureChromium();
  packageExtension();
  return runMocha(files, 240_000, run);
}

export function runPackagesSuite(run: SuiteRun): Promise<boolean> {
  ensureEditor();
  return runMocha(testFilesIn('packages'), 600_000, run);
}
