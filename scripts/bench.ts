import { existsSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { generateProject } from './bench/generate';
import { describeKeystrokes } from './bench/keystrokes';
import { measure, type Command, type Timing } from './bench/measure';
import { buildProduct } from './lib/bundle';
import { checkout, cliFile } from './lib/paths';
import { runProgram } from './lib/programs';
import { folderArgument, runScript } from './lib/script';
import { temporaryFolder } from './lib/temporary';

const rounds = 11;
const plainRead = join(__dirname, 'bench', 'plain-read.mjs');

/** The first is the baseline. */
function commandsFor(project: string, roots: readonly string[]): Command[] {
  const cli = [cliFile, '-C', project];
  const dir = ['--dir', roots[0] ?? project];
  const criteria = ['--filter', 'doc_type=feature-design', '--query', '测试'];
  return [
    { label: 'plain read, UTF-8 text', args: [plainRead, 'text', ...roots] },
    { label: 'plain read, bytes', args: [plainRead, 'bytes', ...roots] },
    { label: 'status --json', args: [...cli, 'status', '--json'], target: 2.5 },
    { label: 'doctor --json', args: [...cli, 'doctor', '--json'], target: 5, findsProblems: true },
    { label: 'search --json', args: [...cli, 'search', ...dir, ...criteria, '--json'], target: 1.2 },
    {
      label: 'validate --json',
      args: [...cli, 'validate', ...dir, '--json'],
      target: 1.6,
      findsProblems: true,
    },
  ];
}

function generatedProject(): string {
  const { path } = temporaryFolder('bench');
  generateProject(path);
  return path;
}

/** Reading a project's code and git history too would flatter every ratio. */
function rootsOf(project: string): string[] {
  const roots = ['.codestable', 'codestable', 'easysdd']
    .map((name) => join(project, name))
    .filter(existsSync);
  if (roots.length === 0) throw new Error(`${project} holds no CodeStable root.`);
  return roots;
}

function describeSize(roots: readonly string[]): string {
  const printed = runProgram(process.execPath, [plainRead, 'bytes', ...roots]);
  const { files, length } = JSON.parse(printed) as { files: number; length: number };
  return `${files.toLocaleString('en')} files, ${(length / 1e6).toFixed(1)} MB`;
}

function describeMachine(): string {
  const processor = `${cpus()[0]?.model ?? 'unknown processor'}, ${availableParallelism()} cores`;
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${processor}, ${memory}, ${process.platform} ${process.arch}, Node ${process.versions.node}`;
}

function row({ command: { label, target }, median, fastest, slowest }: Timing, baseline: number): string {
  const ratio = median / baseline;
  return [
    label.padEnd(24),
    `${median.toFixed(0)} ms`.padStart(8),
    `(${fastest.toFixed(0)} to ${slowest.toFixed(0)})`.padEnd(15),
    `${ratio.toFixed(2)}x`,
    ...(target === undefined ? [] : [`target ${target}x: ${ratio <= target ? 'met' : 'MISSED'}`]),
  ].join('  ');
}

runScript(async () => {
  const folder = folderArgument('npm run bench [-- DIR]');
  await buildProduct();
  const project = folder ?? generatedProject();
  const roots = rootsOf(project);
  console.log(`Project: ${folder ?? 'generated'}, ${describeSize(roots)}`);
  console.log(`Machine: ${describeMachine()}`);
  console.log(
    `Median and range of ${rounds} interleaved rounds, as whole processes, with a warm file cache\n`,
  );
  const timings = measure(commandsFor(project, roots), rounds);
  for (const timing of timings) console.log(row(timing, timings[0]?.median ?? NaN));
  console.log(`\n${describeKeystrokes(project, roots)}`);
  if (folder === undefined && process.platform === 'linux') {
    const inEditor = join(checkout, 'test', 'bench', 'review-page.ts');
    console.log(runProgram(process.execPath, ['--import=tsx', inEditor], { cwd: checkout }));
  }
});
