import { basename } from 'node:path';
import { SearchIndex } from '../../src/guidance/search/search-index';
import { snippetOf } from '../../src/guidance/search/snippet';
import { NodeFiles } from '../../src/system/node-files';
import { Snapshot } from '../../src/workspace/snapshot';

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
export function describeKeystrokes(project: string, roots: readonly string[]): string {
  const files = new NodeFiles(project);
  const index = new SearchIndex(
    files,
    roots.map((root) => basename(root)),
  );
  const building = millisecondsFor(() => [...index.update()]);
  const times = QUERIES.flatMap((query) =>
    Array.from(query, (_, at) =>
      millisecondsFor(() =>
        index
          .search(query.slice(0, at + 1), SHOWN_ROWS)
          .best.map(({ entry, needles }) => snippetOf(new Snapshot(files).source(entry.path), needles)),
      ),
    ),
  ).sort((a, b) => a - b);
  const at = (share: number): string => (times[Math.floor(share * (times.length - 1))] ?? NaN).toFixed(0);
  return `Quick pick: index in ${building.toFixed(0)} ms; of ${times.length} keystrokes, median ${at(0.5)} ms, 95% within ${at(0.95)} ms, slowest ${at(1)} ms (target 50 ms)`;
}

function millisecondsFor(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}
