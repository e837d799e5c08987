import type * as vscode from 'vscode';
import { waitingOn, type Item } from '../../workspace/item';
import { icon } from './row';

const SHAPES: Readonly<Record<string, string>> = {
  idea: 'lightbulb',
  approve: 'eye',
  verify: 'checklist',
  merge: 'git-merge',
  recorded: 'note',
  design: 'edit',
  implement: 'tools',
  accept: 'checklist',
  report: 'report',
  analyze: 'search',
  fix: 'wrench',
  scan: 'telescope',
  apply: 'tools',
  open: 'issues',
  active: 'milestone',
  paused: 'debug-pause',
  planned: 'circle-large-outline',
  proposed: 'edit',
  'in-progress': 'play-circle',
  done: 'pass',
  accepted: 'pass',
  draft: 'edit',
  current: 'book',
  clarification: 'comment-discussion',
  analysis: 'search',
  plan: 'edit',
  implementation: 'tools',
  review: 'checklist',
  delivery: 'package',
  answer: 'comment',
  unknown: 'question',
};

/** The shape tells the phase, and the colour whose turn it is. */
export function phaseIcon(item: Item): vscode.ThemeIcon {
  const shape = SHAPES[item.phase];
  if (shape === undefined) return icon('circle-slash', 'disabledForeground');
  if (item.problems.some(({ severity }) => severity === 'error')) return icon(shape, 'list.errorForeground');
  if (!item.next)
    return icon(shape, item.problems.length > 0 ? 'list.warningForeground' : 'testing.iconPassed');
  return icon(
    shape,
    { person: 'list.warningForeground', agent: 'charts.blue', none: undefined }[waitingOn(item) ?? 'none'],
  );
}
