import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { entryRefs } from '../../workflows/checklist/mark';
import {
  detailOf,
  readChecklist,
  type Entry,
  type EntryState,
  type ListName,
} from '../../workflows/checklist/read';
import { openCommand } from '../navigation';
import type { Target } from '../projects/open-project';
import { childRow, icon, type Row, type RowDetails } from './row';
import { stageRows } from './stage-rows';

const CHECK_LOOKS: Readonly<Record<EntryState, RowDetails>> = {
  passed: { iconPath: icon('pass', 'testing.iconPassed'), contextValue: 'failable resettable' },
  failed: { iconPath: icon('error', 'testing.iconFailed'), contextValue: 'passable resettable' },
  pending: { iconPath: icon('circle-large-outline'), contextValue: 'passable failable' },
};

/** The Steps and Checks of an item. The list that its phase works on starts out expanded. */
export function checklistRows(parent: Row, { project, item }: Target): Row[] {
  const { checklist: path, phase } = item;
  const source = path === undefined ? undefined : project.snapshot().source(path);
  if (!source || source.obstacle) return [];
  const checklist = readChecklist(source);

  const listRow = (list: ListName, label: string, expanded: boolean): Row[] => {
    const entries = checklist[list];
    const refs = entryRefs(source.path, checklist, list);
    const children = (row: Row, stage?: string): Row[] =>
      entries.flatMap((entry, index) => {
        const ref = refs[index];
        if (!ref || entry.stage !== stage) return [];
        const command = openCommand(t('Open'), project, source.placeAt(entry.start));
        const label = ref.label === '' ? `#${index + 1}` : ref.label;
        return [
          childRow(row, `${ref.twin[0]} ${ref.label}`, {
            label,
            command,
            project,
            entry: ref,
            ...looksOf(list, entry, label),
          }),
        ];
      });
    if (entries[0]?.stage !== undefined) return stageRows(parent, entries, children);
    const description = `${entries.filter(({ state }) => state === 'passed').length}/${entries.length}`;
    return entries.length === 0
      ? []
      : [
          childRow(parent, list, {
            label,
            description,
            iconPath: icon(list === 'steps' ? 'list-ordered' : 'checklist'),
            expanded,
            children,
          }),
        ];
  };
  return [
    ...listRow('steps', t('Steps'), phase === 'implement' || phase === 'apply'),
    ...listRow('checks', t('Checks'), phase === 'accept'),
  ];
}

function looksOf(list: ListName, entry: Entry, label: string): RowDetails {
  if (list === 'checks') {
    const source = detailOf(entry, 'source');
    const tooltip = [label, source && t('Source: {0}', source)].filter((line) => line).join('\n');
    return {
      ...CHECK_LOOKS[entry.state],
      tooltip,
      accessibilityInformation: { label: `${label}, ${entry.status ?? entry.state}` },
    };
  }
  const signal = detailOf(entry, 'exit_signal');
  const { Checked, Unchecked } = vscode.TreeItemCheckboxState;
  return {
    contextValue: entry.state === 'passed' ? undefined : 'pendingStep',
    checkboxState: entry.state === 'passed' ? Checked : Unchecked,
    tooltip: [label, signal && t('Exit signal: {0}', signal)].filter((line) => line).join('\n'),
  };
}
