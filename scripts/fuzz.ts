// Fuzzes one target for a given processor time. The unit tests run the same properties briefly.
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { Script } from 'node:vm';
import fc from 'fast-check';
import { builtInSamples, samplesIn } from '../test/fuzz/corpus';
import { casesFrom, type Case } from '../test/fuzz/mutate';
import { TARGETS, type Target } from '../test/fuzz/targets';
import { outFolder } from './lib/paths';

const BATCH = 200;
const HANG_SECONDS = 3;
const INTERRUPT_AFTER_MS = 60_000;
const call = new Script('run()');

function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** Only a script's time limit can interrupt a regular expression. It counts the clock, so a busy machine trips it too. */
function withoutHanging(run: () => void): void {
  const started = processorSeconds();
  try {
    Object.assign(globalThis, { run });
    call.runInThisContext({ timeout: INTERRUPT_AFTER_MS });
  } catch (error) {
    if (!String(error).includes('Script execution timed out')) throw error;
  }
  if (processorSeconds() - started > HANG_SECONDS) throw new Error('It hangs');
}

function keep(target: Target, seed: number, { path, bytes, choice, typed }: Case, error: unknown): void {
  const file = join(outFolder, 'fuzz', `${target.name}-${seed}-${basename(path)}`);
  mkdirSync(join(outFolder, 'fuzz'), { recursive: true });
  writeFileSync(file, bytes);
  console.log(
    `\nSeed ${seed}: ${file} as ${path}`,
    { choice, typed },
    error instanceof Error ? error.stack : error,
  );
}

function fuzz(target: Target, seconds: number, firstSeed: number, projects: readonly string[]): boolean {
  const own = builtInSamples().filter(({ path }) => target.takes(path));
  const others = projects.flatMap(samplesIn).filter(({ path }) => target.takes(path));
  const cases = fc.oneof(...[own, others].filter(({ length }) => length > 0).map(casesFrom));
  const failures = new Set<string>();
  const kindOf = (error: unknown): string => String(error).split('\n', 1)[0] ?? '';
  const property = fc.property(cases, (input) => {
    try {
      withoutHanging(() => {
        target.check(input);
      });
    } catch (error) {
      // One example of each failure will do.
      if (!failures.has(kindOf(error))) throw error;
    }
  });

  const started = processorSeconds();
  const used = (): number => processorSeconds() - started;
  let count = 0;
  for (let seed = firstSeed; used() < seconds; seed++) {
    const { numRuns, counterexample, errorInstance } = fc.check(property, { seed, numRuns: BATCH });
    count += numRuns;
    if (counterexample) {
      failures.add(kindOf(errorInstance));
      keep(target, seed, counterexample[0], errorInstance);
    }
    console.error(
      `${target.name}: ${count} cases in ${used().toFixed(0)} s, ${failures.size} kinds of failure`,
    );
  }
  return failures.size === 0;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seconds: { type: 'string', default: '600' }, seed: { type: 'string', default: '1' } },
});
const [name, ...projects] = positionals;
const target = TARGETS.find((each) => each.name === name);
const [seconds, seed] = [Number(values.seconds), Number(values.seed)];
if (target && seconds > 0 && Number.isInteger(seed)) {
  process.exitCode = fuzz(target, seconds, seed, projects) ? 0 : 1;
} else {
  const names = TARGETS.map((each) => each.name).join('|');
  console.error(`Usage: tsx scripts/fuzz.ts ${names} [--seconds N] [--seed N] [PROJECT...]`);
  process.exitCode = 2;
}
