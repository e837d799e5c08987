import { t } from '@vscode/l10n';
import { workbenchJson } from '../../guidance/workbench/json';
import type { Progress } from '../../guidance/workbench/progress';
import { propose, type Proposal } from '../../guidance/workbench/propose';
import { damagedMessage, progressText, stepDetail } from '../../guidance/workbench/step-labels';
import { summaryOf } from '../../guidance/workbench/summary';
import type { Line } from '../../guidance/workbench/summary-line';
import { readWorkbench, type WorkbenchHost } from '../../guidance/workbench/workbench';
import { workbenchHost } from '../../system/workbench-host';
import { oneLine } from '../../text/display';
import { inSentences } from '../../text/phrases';
import type { JsonOptions } from '../options';
import type { Session } from '../session';
import { print, printJson, say, styled } from '../terminal';

const SUBCOMMANDS: Readonly<Record<NonNullable<Line['offer']>, string>> = {
  cleanUp: 'clean-up',
  fetch: 'fetch',
  createDocuments: 'create-documents',
  documentsGate: 'gate',
};

export function hostOf({ project, folder, roots, index }: Session): WorkbenchHost {
  return { ...workbenchHost(folder), snapshot: project.snapshot(), roots, items: index.items };
}

export async function printWorkbench(session: Session, { json }: JsonOptions): Promise<void> {
  const bench = await readWorkbench(hostOf(session));
  const next = propose(bench, {}, session.settings.today);
  if (bench.isPipelineDamaged) say(damagedMessage());
  if (json) {
    printJson(workbenchJson(bench, next));
    return;
  }
  const sections = summaryOf(bench).map(({ label, detail, lines = [] }) => [
    heading(label, detail),
    ...lines.flatMap((line) => indented(line, '  ')),
  ]);
  const pipeline =
    next.kind === 'question'
      ? [heading(t('Pipeline')), `  ${next.prompt}${hint('pipeline REQUEST')}`]
      : proposalLines(next, next.kind === 'pending' ? 'next' : 'pipeline --confirm');
  print([...sections, pipeline].map((lines) => lines.join('\n')).join('\n\n'));
}

export function proposalLines(proposal: Proposal, subcommand?: string): string[] {
  const { kind, kept, reasons } = proposal;
  const title = kind === 'pending' ? t('Pipeline, {0}', progressText(proposal)) : t('Proposed pipeline');
  return [
    heading(title, kept.request),
    `  ${oneLine(inSentences(reasons.map(({ text }) => text)))}${hint(subcommand)}`,
    ...stepLines(proposal),
  ];
}

function stepLines(progress: Progress): string[] {
  return progress.steps.map((step) => {
    const mark = { done: '☑', pending: '☐', skipped: '–' }[step.state];
    const style = step.installed === false && step.state === 'pending' ? 'yellow' : 'dim';
    const detail = styled(style, oneLine(stepDetail(step, progress)));
    return `  ${mark} ${step.number}. ${step.label}  ${detail}`.trimEnd();
  });
}

function heading(label: string, detail = ''): string {
  return `${styled('bold', oneLine(label))}  ${oneLine(detail)}`.trimEnd();
}

function indented({ label, detail, needsAttention, offer, lines = [] }: Line, indent: string): string[] {
  const text = oneLine(detail === undefined ? label : t('{0}: {1}', label, detail));
  const subcommand =
    offer && (needsAttention === true || offer === 'createDocuments') ? SUBCOMMANDS[offer] : undefined;
  return [
    indent + styled(needsAttention ? 'yellow' : undefined, text) + hint(subcommand),
    ...lines.flatMap((line) => indented(line, `${indent}  `)),
  ];
}

function hint(subcommand: string | undefined): string {
  return subcommand === undefined ? '' : styled('dim', `  → stablehand workbench ${subcommand}`);
}
