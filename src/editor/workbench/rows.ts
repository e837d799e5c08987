import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import type { Progress, Step } from '../../guidance/workbench/progress';
import { propose } from '../../guidance/workbench/propose';
import { damagedMessage, progressText, stepDetail } from '../../guidance/workbench/step-labels';
import { summaryOf } from '../../guidance/workbench/summary';
import type { Line } from '../../guidance/workbench/summary-line';
import type { Workbench } from '../../guidance/workbench/workbench';
import { oneLine } from '../../text/display';
import { inert } from '../messages';
import { openCommand } from '../navigation';
import type { OpenProject } from '../projects/open-project';
import { childRow, icon, type Row, type RowDetails } from '../views/row';

/** What a command on a pipeline's row acts on. */
export interface PipelineSubject {
  readonly project?: OpenProject;
  readonly progress?: Progress;
  readonly step?: Step;
}

const WARNING = 'list.warningForeground';
const ICONS: Readonly<Partial<Record<string, string>>> = {
  branch: 'git-branch',
  'pull-request': 'git-pull-request',
  changes: 'diff',
  commits: 'history',
  commit: 'git-commit',
  orphans: 'git-merge',
  stage: 'milestone',
  goal: 'target',
  progress: 'play',
  blocked: 'circle-slash',
  next: 'arrow-right',
  problem: 'warning',
  missing: 'new-file',
  drift: 'git-compare',
  gate: 'checklist',
  skills: 'extensions',
  file: 'file',
  more: 'ellipsis',
  fine: 'check',
  note: 'info',
};

export function workbenchRows(parent: Row, project: OpenProject, bench: Workbench): Row[] {
  return [...lineRows(parent, project, summaryOf(bench), true), pipelineRow(parent, project, bench)];
}

function lineRows(parent: Row, project: OpenProject, lines: readonly Line[], expanded = false): Row[] {
  const counts = new Map<string, number>();
  return lines.map((line) => {
    const { key, label, detail, needsAttention, offer, lines: below = [] } = line;
    const [name, count] = [ICONS[key], counts.get(key) ?? 0];
    counts.set(key, count + 1);
    return childRow(parent, `${key} ${count}`, {
      ...texts(label, detail),
      iconPath: name === undefined ? undefined : icon(name, needsAttention ? WARNING : undefined),
      contextValue: offer && `workbench ${offer}`,
      command: commandOf(project, line),
      expanded,
      project,
      children: below.length === 0 ? undefined : (row) => lineRows(row, project, below),
    });
  });
}

function commandOf(project: OpenProject, { at, url }: Line): vscode.Command | undefined {
  if (at) return openCommand(t('Open'), project, at);
  if (!url?.startsWith('https://')) return undefined;
  return { title: t('Open'), command: 'vscode.open', arguments: [vscode.Uri.parse(url)] };
}

function pipelineRow(parent: Row, project: OpenProject, bench: Workbench): Row {
  const next = propose(bench, {}, project.settings.today);
  const note = (row: Row, key: string, text: string, command?: vscode.Command): Row =>
    childRow(row, key, { ...texts(text), iconPath: icon(command ? 'question' : 'info'), command, project });
  const damage = (row: Row): Row[] =>
    bench.isPipelineDamaged ? [note(row, 'damaged', damagedMessage())] : [];
  if (next.kind === 'question') {
    const plan = { title: next.prompt, command: 'stablehand.planPipeline', arguments: [{ project }] };
    return childRow(parent, 'no pipeline', {
      ...texts(t('Pipeline'), bench.pipeline && t('the last one is finished')),
      expanded: true,
      project,
      children: (row) => [...damage(row), note(row, 'question', next.prompt, plan)],
    });
  }

  const isConfirmed = next.kind === 'pending';
  const detail = [isConfirmed && progressText(next), next.kept.request].filter((part) => part).join(' · ');
  const details: RowDetails & PipelineSubject = {
    ...texts(isConfirmed ? t('Pipeline') : t('Proposed pipeline'), detail),
    contextValue: `workbench ${next.kind}`,
    expanded: true,
    project,
    progress: next,
    children: (row) => [
      ...damage(row),
      ...next.reasons
        .filter(({ basis }) => basis !== 'pending')
        .map(({ basis, text }) => note(row, basis, text)),
      ...next.steps.map((step) => stepRow(row, { project, progress: next, step }, isConfirmed)),
    ],
  };
  return childRow(parent, next.kind, details);
}

function stepRow(parent: Row, subject: Required<PipelineSubject>, isConfirmed: boolean): Row {
  const { project, progress, step } = subject;
  const isNext = isConfirmed && step === progress.next;
  const marking = step.followsItem ? undefined : step.state === 'pending' ? 'openStep' : 'closedStep';
  const icons = {
    done: icon('pass-filled', 'charts.green'),
    skipped: icon('dash'),
    pending: icon(isNext ? 'arrow-circle-right' : 'circle-large', isNext ? 'charts.blue' : undefined),
  };
  return childRow(parent, `${step.number} ${step.key}`, {
    ...subject,
    ...texts(`${step.number}. ${step.label}`, stepDetail(step, progress)),
    iconPath: icons[step.state],
    contextValue: isConfirmed
      ? ['workbench', marking, isNext && 'nextStep'].filter((word) => word).join(' ')
      : undefined,
    command:
      step.followsItem && progress.item ? openCommand(t('Open'), project, progress.item.at) : undefined,
  });
}

/** The sidebar cuts a long line, so the tooltip has all of it. */
function texts(label: string, detail = ''): RowDetails {
  return {
    label: inert(label),
    description: inert(detail),
    tooltip: `${oneLine(label)}\n${oneLine(detail)}`.trim(),
  };
}
