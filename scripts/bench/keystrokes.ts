import { basename } from 'node:path';
import { SearchIndex } from '../../src/guidance/search/search-index';
import { snippetOf } from '../../src/guidance/search/snippet';
import { NodeFiles } from '../../src/system/node-files';
import { Snapshot } from '../../src/workspace/snapshot';
import { median, type Figure } from './figure';
import { planted } from './planted';
import type { BenchProject } from './project';

const SHOWN_ROWS = 30;
const QUERIES = [
  'session timeout',
  'retyr conection',
  'parseConfigFile',
  '登录超时之后没有重试',
  '验收 测试 边界',
  'doc_type=feature-design status=approved cache',
];

/** Types each query into the quick pick's index, one character at a time, with the snippets of the rows it shows. */
export function measureKeystrokes({ path, root }: BenchProject): Figure[] {
  const files = new NodeFiles(path);
  const index = new SearchIndex(files, [basename(root)]);
  const rowsFor = (typed: string): unknown[] =>
    index
      .search(typed, SHOWN_ROWS)
      .best.map(({ entry, needles }) => snippetOf(new Snapshot(files).source(entry.path), needles));
  // The pick lists the newest documents as soon as it has read them.
  const building = millisecondsFor(() => [[...index.update()], rowsFor('')]);
  const times = QUERIES.flatMap((query) =>
    Array.from(query, (_, at) => millisecondsFor(() => rowsFor(query.slice(0, at + 1)))),
  );
  if (!index.search('planted', SHOWN_ROWS).best.some(({ entry }) => entry.path.endsWith(planted.design)))
    throw new Error('The quick pick did not find the planted design.');
  return [
    { label: 'Quick pick: index', value: building, unit: 'ms' },
    { label: 'Quick pick: median keystroke', value: median(times), unit: 'ms' },
    { label: 'Quick pick: slowest keystroke', value: Math.max(...times), unit: 'ms', target: 50 },
  ];
}

function millisecondsFor(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}
