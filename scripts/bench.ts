import { availableParallelism, cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { measureCommands } from './bench/commands';
import { measureEditor } from './bench/editor';
import { measureKeystrokes } from './bench/keystrokes';
import { readOptions, type Options } from './bench/options';
import { copiedProject, generatedProject, type BenchProject } from './bench/project';
import { describeGrowth, describeTable, type Column } from './bench/report';
import { buildProduct } from './lib/bundle';
import { checkout } from './lib/paths';
import { runProgram } from './lib/programs';
import { runScript } from './lib/script';

/** Above this many files a round takes minutes. */
const HUGE = 30_000;

/** Fills the column as it goes, so that a late failure does not cost the minutes before it. */
async function fill({ project, figures }: Column, { parts, rounds }: Options): Promise<void> {
  const isHuge = project.files > HUGE;
  console.error(`Measuring ${project.name}: ${project.files} files, ${(project.bytes / 1e6).toFixed(1)} MB`);
  const commands = measureCommands(project, rounds ?? (isHuge ? 2 : 9), parts.has('cli'));
  figures.push(...commands.figures);
  if (parts.has('quick-pick') && !isHuge) figures.push(...measureKeystrokes(project));
  // Last, because it changes the project.
  if (parts.has('editor'))
    figures.push(...(await measureEditor(project, rounds ?? (isHuge ? 1 : 3), commands.plainReadMs)));
  project.remove();
}

function describeMachine(): string {
  const processor = `${cpus()[0]?.model ?? 'unknown processor'}, ${availableParallelism()} cores`;
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${processor}, ${memory}, ${process.platform} ${process.arch}, Node ${process.versions.node}`;
}

runScript(async () => {
  const options = readOptions();
  await buildProduct();
  const columns: Column[] = [];
  const add = (project: BenchProject): Promise<void> => {
    const column = { project, figures: [] };
    columns.push(column);
    return fill(column, options);
  };
  try {
    for (const size of options.sizes) await add(generatedProject(size));
    if (options.folder !== undefined) await add(copiedProject(options.folder));
  } finally {
    if (columns.length > 0)
      console.log([describeMachine(), describeTable(columns), ...describeGrowth(columns)].join('\n\n'));
  }
  if (options.parts.has('review-page')) {
    const script = join(checkout, 'test', 'bench', 'review-page.ts');
    console.log(runProgram(process.execPath, ['--import=tsx', script], { cwd: checkout }));
  }
});
