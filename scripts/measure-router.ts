// Prints how many requests the router gets right, gets wrong and asks back.
//
// A set is a text file with one `LABEL<TAB>request` on each line. LABEL is a workflow, `size:SIZE`, or `ask` where a
// question is the right answer; `a|b` accepts either. Empty lines and lines that start with `#` are skipped.
// A folder is a project, or holds projects: the titles of their issues are the requests, all labelled `issue`.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { NodeFiles } from '../src/system/node-files';
import { ALL_WORKFLOWS } from '../src/workflows';
import { ItemIndex } from '../src/workspace/item-index';
import { rootsIn } from '../src/workspace/roots';
import { judge, readSet, type Example } from './lib/router-sets';
import { runScript } from './lib/script';

const USAGE = 'Usage: npx tsx scripts/measure-router.ts [--misses] SET-OR-FOLDER...';

function issuesIn(folder: string): Example[] {
  const files = new NodeFiles(folder);
  return new ItemIndex(files, rootsIn(files), ALL_WORKFLOWS)
    .load()
    .items.filter(({ kind }) => kind === 'issue')
    .map(({ title }) => ({ labels: ['issue'], request: title }));
}

function examplesAt(path: string): Example[] {
  if (!statSync(path).isDirectory()) return readSet(readFileSync(path, 'utf8'));
  const below = readdirSync(path, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  return [path, ...below.map(({ name }) => join(path, name))].flatMap(issuesIn);
}

function report(name: string, results: readonly ReturnType<typeof judge>[]): void {
  const shares = (['right', 'wrong', 'asked back'] as const).map((outcome) => {
    const count = results.filter((result) => result.outcome === outcome).length;
    return `${count} ${outcome} (${((100 * count) / (results.length || 1)).toFixed(1)}%)`;
  });
  console.log(`${name}: ${results.length} requests, ${shares.join(', ')}`);
}

function measure(given: readonly string[]): void {
  const paths = given.filter((argument) => argument !== '--misses');
  if (paths.length === 0) throw new Error(USAGE);
  const sets = paths.map((path) => ({ path, results: examplesAt(path).map(judge) }));
  for (const { path, results } of sets) {
    report(basename(path), results);
    if (!given.includes('--misses')) continue;
    for (const { outcome, labels, answer, request } of results)
      if (outcome !== 'right') console.log(`  ${outcome}\t${labels.join('|')}\t${answer}\t${request}`);
  }
  if (sets.length > 1)
    report(
      'together',
      sets.flatMap(({ results }) => results),
    );
}

runScript(() => Promise.resolve(process.argv.slice(2)).then(measure));
