import { spawnSync } from 'node:child_process';

export interface Command {
  readonly label: string;
  /** Arguments to Node. */
  readonly args: readonly string[];
  /** The most it may take, as a multiple of the baseline. */
  readonly target?: number;
  /** Exit status 1 after a report is then no failure. */
  readonly findsProblems?: boolean;
}

export interface Timing {
  readonly command: Command;
  readonly median: number;
  readonly fastest: number;
  readonly slowest: number;
}

function millisecondsFor({ label, args, findsProblems = false }: Command): number {
  const start = performance.now();
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, args, { maxBuffer: Infinity });
  const elapsed = performance.now() - start;
  // A command that gives up early would look fast.
  const reported = findsProblems && status === 1 && stdout.length > 0;
  if (status !== 0 && !reported)
    throw new Error(`${label} ended with ${String(signal ?? status)}:\n${stderr.toString()}`);
  return elapsed;
}

function summarize(command: Command, samples: readonly number[]): Timing {
  const median = samples.toSorted((a, b) => a - b)[Math.floor(samples.length / 2)] ?? NaN;
  return { command, median, fastest: Math.min(...samples), slowest: Math.max(...samples) };
}

/** Times whole processes. The commands take turns, so that a busy moment on the machine slows all alike. */
export function measure(commands: readonly Command[], rounds: number): Timing[] {
  // An uncounted round fills the file cache.
  commands.forEach(millisecondsFor);
  const runs = commands.map((command) => ({ command, samples: new Array<number>() }));
  for (let round = 0; round < rounds; round++) {
    for (const { command, samples } of runs) samples.push(millisecondsFor(command));
  }
  return runs.map(({ command, samples }) => summarize(command, samples));
}
