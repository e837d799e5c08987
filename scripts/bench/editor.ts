import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import manifest from '../../package.json';
import { nodeBundle } from '../lib/bundle';
import { checkout, cliFile } from '../lib/paths';
import { runProgram } from '../lib/programs';
import { temporaryFolder } from '../lib/temporary';
import { inCodeServer } from '../test/host-suite';
import { git, makeBranches } from './branches';
import { median, type Figure } from './figure';
import { BRANCHES, SWITCH_MARK, TASK_VARIABLE, type HostFigures, type HostTask } from './host-contract';
import type { BenchProject } from './project';

const ROUND_LIMIT_MS = 600_000;
const BLOCK_MS = 50;

/** Each round starts an editor of its own. The first is also the extension's first start, with nothing compiled. */
export async function measureEditor(
  project: BenchProject,
  rounds: number,
  plainReadMs: number,
): Promise<Figure[]> {
  const probe = await buildProbe();
  makeBranches(project);
  const titles = titlesIn(project);
  const markedItems = titles.filter((title) => title.includes(SWITCH_MARK)).length;
  if (markedItems === 0) throw new Error('No title differs between the branches.');
  // The editor's own Git shares the host's thread, and its blocks are not ours.
  mkdirSync(join(project.path, '.vscode'));
  writeFileSync(join(project.path, '.vscode', 'settings.json'), JSON.stringify({ 'git.enabled': false }));

  const storage = join(probe.extension, 'storage');
  const results: HostFigures[] = [];
  for (let round = 0; round < rounds; round++) {
    git(project, 'switch', BRANCHES.first);
    const resultFile = join(probe.extension, `round-${round}.json`);
    const task: HostTask = { root: project.root, storage, items: titles.length, markedItems, resultFile };
    const env = { [TASK_VARIABLE]: JSON.stringify(task) };
    const run = { env, grep: undefined, deadline: AbortSignal.timeout(ROUND_LIMIT_MS) };
    const passed = await inCodeServer(project.path, run, probe);
    const result = existsSync(resultFile) ? readFileSync(resultFile, 'utf8') : 'It gave no result.';
    if (!passed) throw new Error(`The benchmark failed in the extension host. ${result}`);
    results.push(JSON.parse(result) as HostFigures);
  }
  return figuresOf(results, plainReadMs);
}

/** The built extension behind an entry that times it, and that waits to be activated. */
async function buildProbe(): Promise<{ extension: string; entry: string }> {
  const extension = temporaryFolder('probe').path;
  for (const name of ['dist', 'l10n', 'media', 'package.nls.json'])
    cpSync(join(checkout, name), join(extension, name), { recursive: true });
  const waiting = { ...manifest, main: './probe.js', activationEvents: [] };
  writeFileSync(join(extension, 'package.json'), JSON.stringify(waiting));
  const entry = join(extension, 'probe.js');
  const entryPoints = ['test/bench/host/index.ts'];
  await build({ ...nodeBundle, entryPoints, outfile: entry, external: ['vscode'] });
  return { extension, entry };
}

function titlesIn({ path }: BenchProject): string[] {
  const printed = runProgram(process.execPath, [cliFile, '-C', path, 'status', '--json']);
  return (JSON.parse(printed) as { items: { title: string }[] }).items.map(({ title }) => title);
}

function figuresOf(results: readonly HostFigures[], plainReadMs: number): Figure[] {
  const figure = (
    label: string,
    samplesOf: (result: HostFigures) => number | readonly number[] | null,
    rest: Partial<Figure> = {},
  ): Figure => {
    const value = median(results.flatMap((result) => samplesOf(result) ?? []));
    return { label, value, unit: 'ms', ...rest };
  };
  return [
    figure('Activation, first after installing', (each) => (each === results[0] ? each.activationMs : null), {
      target: 50,
    }),
    figure('Activation, later', (each) => (each === results[0] ? null : each.activationMs), { target: 50 }),
    figure('To a filled tree', (each) => each.filledTreeMs, {
      against: plainReadMs,
      target: 2.5,
      grows: true,
    }),
    figure('To all problems', (each) => each.checkedMs, { grows: true }),
    figure('One changed file, in view', (each) => each.changeInViewMs, { target: 50 }),
    figure('One changed file, out of view', (each) => each.changeOutOfViewMs, { target: 50 }),
    figure('Longest block, loading', (each) => each.loading.ms, { target: BLOCK_MS }),
    figure('  in processor time, loading', (each) => each.loading.processorMs),
    figure('Longest block, branch switch', (each) => each.switching.ms, { target: BLOCK_MS }),
    figure('  in processor time, branch switch', (each) => each.switching.processorMs),
    figure('Added heap once idle', (each) => each.addedBytes / 1e6, { unit: 'MB', target: 60, grows: true }),
  ].filter(({ value }) => !Number.isNaN(value));
}
