import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { median } from './figure';

export interface Command {
  readonly label: string;
  /** Arguments to Node. */
  readonly args: readonly string[];
  /** Whether the output shows that the work was done. A command that gives up early would look fast. */
  readonly isRight: (output: string) => boolean;
}

export interface Timing<C extends Command> {
  readonly command: C;
  readonly ms: number;
  readonly peakBytes: number;
}

/** NODE_EXTRA_CA_CERTS, for one, triples the time that Node takes to start, and would flatter every ratio. */
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));

function run(args: readonly string[]): { ms: number; stdout: Buffer; stderr: string; aside: string } {
  const start = performance.now();
  const { stdout, stderr, output } = spawnSync(process.execPath, args, {
    env,
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  return { ms: performance.now() - start, stdout, stderr: stderr.toString(), aside: String(output[3]) };
}

/** Times whole processes. The commands take turns, so that a busy moment on the machine slows all alike. */
export function measure<C extends Command>(commands: readonly C[], rounds: number): Timing<C>[] {
  // An untimed round fills the file cache, and gives the memory and the output that the others must repeat.
  const runs = commands.map((command) => {
    const { stdout, stderr, aside } = run(['--require', join(__dirname, 'peak-memory.cjs'), ...command.args]);
    if (aside === '' || !command.isRight(stdout.toString()))
      throw new Error(`${command.label} did not print what it should.\n${stderr}`);
    return { command, expected: stdout, peakBytes: Number(aside) * 1024, samples: new Array<number>() };
  });
  for (let round = 0; round < rounds; round++) {
    for (const { command, expected, samples } of runs) {
      const { ms, stdout, stderr } = run(command.args);
      if (!stdout.equals(expected)) throw new Error(`${command.label} changed its output.\n${stderr}`);
      samples.push(ms);
    }
  }
  return runs.map(({ command, samples, peakBytes }) => ({ command, ms: median(samples), peakBytes }));
}
