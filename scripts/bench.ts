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

async function measureProject(project: BenchProject, { parts, rounds }: Options): Promise<Column> {
  const isHuge = project.files > HUGE;
  console.error(`Measuring ${project.name}: ${project.files} files, ${(project.bytes / 1e6).toFixed(1)} MB`);
  const { figures, plainReadMs } = measureCommands(project, rounds ?? (isHuge ? 2 : 9), parts.has('cli'));
  if (parts.has('quick-pick') && !isHuge) figures.push(...measureKeystrokes(project));
  // Last, because it changes the project.
  if (parts.has('editor'))
    figures.push(...(await measureEditor(project, rounds ?? (isHuge ? 1 : 3), plainReadMs)));
  project.remove();
  return { project, figures };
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
  try {
    for (const size of options.sizes) columns.push(await measureProject(generatedProject(size), options));
    if (options.folder !== undefined)
      columns.push(await measureProject(copiedProject(options.folder), options));
  } finally {
    // A late failure should not cost the minutes before it.
    if (columns.length > 0)
      console.log([describeMachine(), describeTable(columns), ...describeGrowth(columns)].join('\n\n'));
  }
  if (options.parts.has('review-page')) {
    const script = join(checkout, 'test', 'bench', 'review-page.ts');
    console.log(runProgram(process.execPath, ['--import=tsx', script], { cwd: checkout }));
  }
});
