import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { messageOf } from '../src/text/error-message';
import { buildProduct } from './lib/bundle';
import { runScript } from './lib/script';
import { temporaryFolder } from './lib/temporary';
import { inCodeServer, onDesktop, runHostSuite } from './test/host-suite';
import { runPackagesSuite, runUiSuite, runUnitSuite } from './test/node-suites';
import type { Suite } from './test/suite';
import { readTally, tallyVariable, type Tally } from './test/tally';

const suiteNames = ['unit', 'host', 'ui', 'packages'] as const;
type SuiteName = (typeof suiteNames)[number];

interface Request {
  readonly names: readonly SuiteName[];
  readonly grep: string | undefined;
  readonly desktop: boolean;
}

const suiteLimitMs = Number(process.env.STABLEHAND_SUITE_SECONDS ?? 2700) * 1000;
const isLinux = process.platform === 'linux';

function parseRequest(): Request {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { grep: { type: 'string' }, desktop: { type: 'boolean', default: false } },
  });
  if (!positionals.every((word) => suiteNames.some((name) => name === word))) {
    throw new Error('Usage: npm test [-- [unit] [host] [ui] [packages] [--grep PATTERN] [--desktop]]');
  }
  // Only that one needs the npm registry.
  const names = suiteNames.filter((name) =>
    positionals.length === 0 ? name !== 'packages' : positionals.includes(name),
  );
  return { names, grep: values.grep, desktop: values.desktop || !isLinux };
}

/** Trouble outside any test counts as one failure, so that the closing line never reads well after it. */
function failure(subject: string, reason: string, passed = 0): Tally {
  console.error(`${subject} failed. ${reason}`);
  return { passed, failed: 1 };
}

async function runSuite(name: SuiteName, { grep, desktop }: Request): Promise<Tally> {
  const suites: Record<SuiteName, Suite> = {
    unit: runUnitSuite,
    host: (run) => runHostSuite(desktop ? onDesktop : inCodeServer, run),
    ui: runUiSuite,
    packages: runPackagesSuite,
  };
  const subject = `The ${name} suite`;
  const tallyFile = join(temporaryFolder('tally').path, 'tally.json');
  const run = { grep, env: { [tallyVariable]: tallyFile }, deadline: AbortSignal.timeout(suiteLimitMs) };
  try {
    const succeeded = await suites[name](run);
    const tally = readTally(tallyFile);
    if (!tally) return failure(subject, 'It crashed before its last test.');
    if (tally.failed > 0) return tally;
    if (!succeeded) return failure(subject, 'It crashed after its last test.', tally.passed);
    // A pattern need not match in every suite, only in one of them.
    return tally.passed === 0 && grep === undefined ? failure(subject, 'It ran no test.') : tally;
  } catch (error) {
    return failure(subject, messageOf(error));
  }
}

async function runAll(request: Request): Promise<Tally> {
  try {
    await buildProduct();
  } catch (error) {
    return failure('The build', messageOf(error));
  }
  let passed = 0;
  let failed = 0;
  for (const name of request.names) {
    console.log(`\nSuite: ${name}`);
    if ((name === 'ui' || name === 'packages') && !isLinux) {
      console.log('Skipped: these tests drive code-server, which is set up on Linux only.');
      continue;
    }
    const tally = await runSuite(name, request);
    passed += tally.passed;
    failed += tally.failed;
  }
  return passed + failed === 0 ? failure('The run', 'No test was selected.') : { passed, failed };
}

runScript(async () => {
  const { passed, failed } = await runAll(parseRequest());
  // A desktop editor that ran out of time would keep this process alive.
  process.stdout.write(`${passed} passed, ${failed} failed\n`, () => process.exit(failed === 0 ? 0 : 1));
});
