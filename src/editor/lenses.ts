import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { canDraft, hasGate } from '../guidance/actions';
import { checksLabel, phaseLabel, stepsLabel } from '../guidance/labels';
import { entryRefs } from '../workflows/checklist/mark';
import { countChecks, countSteps, readChecklist } from '../workflows/checklist/read';
import { plansOf } from '../workflows/issue/plans';
import { countsAsWork } from '../workflows/knowledge/types';
import { isNotesPath } from '../workflows/review/notes-file';
import { isStanding } from '../workflows/review/standing';
import { isMarkdown } from '../workspace/files';
import { documentPath, waitingOn } from '../workspace/item';
import { topOf } from '../workspace/problem';
import { ROOT_NAMES } from '../workspace/roots';
import type { Source } from '../workspace/source';
import type { EntryTarget } from './commands/mark';
import { pageFor, reviewCommand } from './commands/review';
import { inert } from './messages';
import { openCommand } from './navigation';
import type { Target } from './projects/open-project';
import type { Projects } from './projects/projects';
import { registerSteadyLenses } from './steady-lenses';

/** Their next step is to read the file itself, which needs no lens. */
const ROLES_WITHOUT_LENS = new Set(['items', 'finding', 'index']);

export function registerLenses(projects: Projects): vscode.Disposable {
  const selector = { scheme: 'file', pattern: `**/{${ROOT_NAMES.join(',')}}/**/*.{md,yaml,yml}` };
  return registerSteadyLenses(projects, selector, (uri) => {
    const found = projects.locate(uri);
    const item = found?.project.itemAt(found.path);
    if (!found || isNotesPath(found.path)) return [];
    if (!item || !countsAsWork(item))
      return isStanding(found.path) && isMarkdown(found.path) ? [lens(1, reviewFile(uri))] : [];
    return lensesFor({ project: found.project, item }, found.project.snapshot().source(found.path));
  });
}

function lensesFor(target: Target, source: Source): vscode.CodeLens[] {
  const { item } = target;
  if (source.path === item.checklist) return checklistLenses(target, source);
  const role = item.documents.find(({ path }) => path === source.path)?.role;
  if (role === undefined ? source.path !== item.at.file : ROLES_WITHOUT_LENS.has(role)) return [];

  const checklist =
    item.checklist === undefined
      ? []
      : [openCommand(t('Open checklist'), target.project, topOf(item.checklist))];
  const review = item.next && isMarkdown(source.path) ? [reviewFile(target.project.uriOf(source.path))] : [];
  const top = [...review, ...nextStep(target), ...checklist].map((command) => lens(1, command));
  return item.next?.action === 'choose-plan' && role === 'analysis'
    ? [...top, ...planLenses(target, source)]
    : top;
}

function checklistLenses(target: Target, source: Source): vscode.CodeLens[] {
  const { project, item } = target;
  if (source.obstacle) return nextStep(target).map((command) => lens(1, command));
  const checklist = readChecklist(source);
  const counts = { steps: countSteps(checklist), checks: countChecks(checklist) };
  const progress = [stepsLabel(counts), checksLabel(counts)]
    .filter((label) => label !== undefined)
    .join(' · ');
  const design = documentPath(item, 'design') ?? documentPath(item, 'refactor-design');
  const top = [
    ...(progress === '' ? [] : [{ title: progress, command: '' }]),
    ...(design === undefined ? [] : [openCommand(t('Open design'), project, topOf(design))]),
    ...(pageFor(item)?.[0] === 'accept'
      ? [reviewCommand(withIcon('eye', t('Review the checks')), project, item)]
      : []),
    ...nextStep(target),
  ];

  const sending = waitingOn(item) === 'agent' ? { sendToAgent: t('Send to agent') } : {};
  const entries = (['steps', 'checks'] as const).flatMap((list) =>
    entryRefs(source.path, checklist, list).flatMap((ref, index) => {
      const entry = checklist[list][index];
      const offers =
        list === 'checks'
          ? { passCheck: t('Pass'), failCheck: t('Fail'), resetCheck: t('Reset') }
          : entry?.state === 'passed'
            ? { reopenStep: t('Reopen') }
            : { completeStep: t('Mark done'), ...sending };
      const argument: EntryTarget = { project, entry: ref };
      const { line } = source.placeAt(entry?.start ?? 0);
      return Object.entries<string | undefined>(offers).map(([name, title = '']) =>
        lens(line, { title, command: `stablehand.${name}`, arguments: [argument] }),
      );
    }),
  );
  return [...top.map((command) => lens(1, command)), ...entries];
}

function nextStep(target: Target): vscode.Command[] {
  const { project, item } = target;
  const { next } = item;
  if (!next) return [{ title: t('Closed: {0}', phaseLabel(item.phase)), command: '' }];
  const tooltip = next.reason;
  if (next.actor === 'agent') {
    const title = withIcon('send', t('Send to agent: {0}', next.label));
    return [
      { title, tooltip, command: 'stablehand.sendToAgent', arguments: [target] },
      ...(canDraft(item)
        ? [{ title: t('Write it from a template'), command: 'stablehand.draft', arguments: [target] }]
        : []),
    ];
  }
  if (hasGate(item))
    return [
      {
        title: withIcon('arrow-circle-right', next.label),
        tooltip,
        command: 'stablehand.advance',
        arguments: [target],
      },
    ];
  return [openCommand(inert(next.reason), project, next.at)];
}

function reviewFile(uri: vscode.Uri): vscode.Command {
  return { title: withIcon('eye', t('Review')), command: 'stablehand.review', arguments: [uri] };
}

function planLenses(target: Target, analysis: Source): vscode.CodeLens[] {
  return plansOf(analysis).map(({ key, recommended, section }) => {
    const title = recommended ? t('Choose this plan (recommended)') : t('Choose this plan');
    return lens(analysis.placeAt(section.heading.start).line, {
      title,
      command: 'stablehand.advance',
      arguments: [target, { plan: key }],
    });
  });
}

/** A lens swallows a plain space after an icon. */
export function withIcon(name: string, title: string): string {
  return `$(${name})\u00A0${title}`;
}

export function lens(line: number, command: vscode.Command): vscode.CodeLens {
  return new vscode.CodeLens(new vscode.Range(line - 1, 0, line - 1, 0), command);
}
