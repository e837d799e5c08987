import type { Entry } from '../../workflows/checklist/read';
import { childRow, icon, type Row } from './row';

/** A row for each stage of a checklist that has stages, with the first open one expanded. */
export function stageRows(
  parent: Row,
  entries: readonly Entry[],
  entryRows: (row: Row, stage: string) => Row[],
): Row[] {
  const current = entries.find(({ state }) => state !== 'passed')?.stage;
  return [...new Set(entries.flatMap(({ stage }) => stage ?? []))].map((stage) => {
    const own = entries.filter((entry) => entry.stage === stage);
    const done = own.filter(({ state }) => state === 'passed').length;
    const isCurrent = stage === current;
    const idle = done === own.length ? icon('pass', 'testing.iconPassed') : icon('circle-large-outline');
    // The editor remembers a row's folding by its id, and a stage must unfold when its turn comes.
    return childRow(parent, `${stage} ${isCurrent ? 'current' : 'idle'}`, {
      label: stage,
      description: `${done}/${own.length}`,
      iconPath: isCurrent ? icon('play-circle', 'charts.blue') : idle,
      expanded: isCurrent,
      children: (row) => entryRows(row, stage),
    });
  });
}
