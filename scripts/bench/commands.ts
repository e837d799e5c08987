import { join } from 'node:path';
import { version } from '../../package.json';
import { cliFile } from '../lib/paths';
import type { Figure } from './figure';
import { measure, type Command } from './measure';
import { planted, QUERY } from './planted';
import type { BenchProject } from './project';

interface Contender extends Command {
  /** The most it may take, as a multiple of the yardstick. */
  readonly target?: number;
}

/** A start takes a few hundredths of a second, so it needs more rounds, and can have them. */
const START_ROUNDS = 41;

const STARTS: readonly Contender[] = [
  { label: 'node -e 0', args: ['-e', '0'], isRight: (output) => output === '' },
  { label: '--version', args: [cliFile, '--version'], isRight: (out) => out.trim() === version, target: 1.5 },
  { label: '--help', args: [cliFile, '--help'], isRight: (output) => output.includes('doctor') },
];

function plainRead({ root, files }: BenchProject): Contender {
  const args = [join(__dirname, 'plain-read.mjs'), root];
  return { label: 'Plain read', args, isRight: (output) => output.includes(`"files":${files},`) };
}

function subcommands({ path, root, markdownFiles }: BenchProject): Contender[] {
  const command = (label: string, target: number, args: string[], sign: string): Contender => ({
    label,
    target,
    args: [cliFile, '-C', path, ...args, '--json'],
    isRight: (output) => output.includes(sign),
  });
  const designs = ['search', '--dir', root, '--filter', 'doc_type=feature-design'];
  return [
    command('search, filter and query', 1.2, [...designs, '--query', QUERY], planted.design),
    command('search, every design', 1.2, designs, planted.design),
    command('validate', 1.6, ['validate', '--dir', root], `"total":${markdownFiles},`),
    command('status', 2.5, ['status'], planted.id),
    command('doctor', 5, ['doctor'], planted.checklist),
  ];
}

/** The plain read is timed in any case, since the editor is compared with it too. */
export function measureCommands(
  project: BenchProject,
  rounds: number,
  withCommandLine: boolean,
): { figures: Figure[]; plainReadMs: number } {
  const starts = withCommandLine ? measure(STARTS, START_ROUNDS) : [];
  const reads = measure([plainRead(project), ...(withCommandLine ? subcommands(project) : [])], rounds);
  const times = [starts, reads].flatMap((timings) =>
    timings.map(({ command: { label, target }, ms }): Figure => {
      return { label, value: ms, unit: 'ms', against: timings[0]?.ms, target, grows: timings === reads };
    }),
  );
  const memory = reads.map(({ command, peakBytes }): Figure => {
    return { label: `Peak memory: ${command.label}`, value: peakBytes / 1e6, unit: 'MB', grows: true };
  });
  return { figures: [...times, ...memory], plainReadMs: reads[0]?.ms ?? NaN };
}
