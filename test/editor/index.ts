import { appendFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'node:util';
import Mocha from 'mocha';
import { hostVariables } from '../../scripts/test/host-variables';
import TallyReporter from '../../scripts/test/reporter';

function report(...parts: unknown[]): void {
  const file = process.env[hostVariables.reportFile];
  if (file) appendFileSync(file, `${format(...parts)}\n`);
  else console.log(...parts);
}

function countFailures(): Promise<number> {
  Mocha.reporters.Base.consoleLog = report;
  const mocha = new Mocha({
    reporter: TallyReporter,
    timeout: 60_000,
    color: false,
    forbidOnly: Boolean(process.env.CI),
  });
  const pattern = process.env[hostVariables.grep];
  if (pattern) mocha.grep(pattern);
  // This runs as a bundle, beside the bundled tests.
  for (const name of readdirSync(__dirname, { recursive: true, encoding: 'utf8' }).sort()) {
    if (name.endsWith('.test.js')) mocha.addFile(join(__dirname, name));
  }
  return new Promise((resolve) => mocha.run(resolve));
}

/** The editor calls this in its extension host, and takes a rejection as a failed run. */
export async function run(): Promise<void> {
  const failures = await countFailures().catch((error: unknown) => {
    // A test file that throws while loading never reaches the reporter.
    report(error);
    throw error;
  });
  if (failures > 0) throw new Error(`${failures} failed`);
}
