import { t } from '@vscode/l10n';
import type * as vscode from 'vscode';
import { hasGate } from '../../guidance/actions';
import { stepsLabel } from '../../guidance/labels';
import { canRejectPlan } from '../../workflows/cadence/reject';
import { SessionFile } from '../../workflows/cadence/session';
import { CADENCE_HOME, ownerLabel, SESSIONS_FOLDER, stageLabel } from '../../workflows/cadence/stages';
import { statedVerdict, verdictLabel } from '../../workflows/cadence/verdict';
import { entryRefs } from '../../workflows/checklist/mark';
import { readChecklist } from '../../workflows/checklist/read';
import { waitingOn } from '../../workspace/item';
import { command } from '../command-table';
import { lens, withIcon } from '../lenses';
import { inert } from '../messages';
import { openCommand } from '../navigation';
import type { Target } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { registerSteadyLenses } from '../steady-lenses';

const VERDICT_ICONS = { ship: 'pass', revise: 'warning', block: 'error' } as const;

export function registerTaskLenses(projects: Projects): vscode.Disposable {
  const pattern = `**/${CADENCE_HOME}/${SESSIONS_FOLDER}/*/*.md`;
  return registerSteadyLenses(projects, { scheme: 'file', pattern }, (uri) => {
    const found = projects.locate(uri);
    const item = found?.project.itemAt(found.path);
    if (!found || item?.checklist !== found.path) return [];
    const target = { project: found.project, item };
    const snapshot = found.project.snapshot();
    const session = SessionFile.of(snapshot.source(found.path));
    if (session.source.obstacle) return nextStep(target, session).map((each) => lens(1, each));

    const lineOf = (offset: number): number => session.source.placeAt(offset).line;
    const open = session.openGroup?.section;
    const plans = [...new Set([session.group('Plan')?.section, session.body('Plan')])];
    const rejecting = canRejectPlan(snapshot, item) ? [command(t('Reject Plan'), 'rejectPlan', target)] : [];
    const sending = waitingOn(item) === 'agent' ? nextStep(target, session) : [];
    const top = [...summary(target, session), ...nextStep(target, session), ...rejecting];
    return [
      ...top.map((each) => lens(1, each)),
      ...(open ? sending.map((each) => lens(lineOf(open.heading.start), each)) : []),
      ...plans.flatMap((plan) =>
        plan ? rejecting.map((each) => lens(lineOf(plan.heading.start), each)) : [],
      ),
      ...boxLenses(target, session),
    ];
  });
}

function summary({ project, item }: Target, session: SessionFile): vscode.Command[] {
  const type = item.facts?.find(({ name }) => name === 'type')?.text;
  const title = [type, stepsLabel(item)].filter((part) => part).join(' · ');
  const progress = title === '' ? [] : [{ title, command: '' }];
  const stated = statedVerdict(session);
  if (!stated) return progress;
  const verdict = withIcon(VERDICT_ICONS[stated.verdict], t('Verdict: {0}', verdictLabel(stated.verdict)));
  return [...progress, openCommand(verdict, project, session.source.placeAt(stated.start))];
}

function nextStep(target: Target, { openGroup }: SessionFile): vscode.Command[] {
  const { project, item } = target;
  const { next } = item;
  if (!next) return [command(t('New Task'), 'newTask', { project })];
  if (hasGate(item)) return [command(withIcon('arrow-circle-right', next.label), 'advance', target)];
  if (next.actor !== 'agent' || !openGroup?.stage) return [openCommand(inert(next.reason), project, next.at)];
  const title = t('Send {0} to the {1}', stageLabel(openGroup.stage), ownerLabel(openGroup.stage));
  return [command(withIcon('send', title), 'sendToAgent', target)];
}

function boxLenses({ project }: Target, { source }: SessionFile): vscode.CodeLens[] {
  const checklist = readChecklist(source);
  return entryRefs(source.path, checklist, 'steps').map((entry, index) => {
    const step = checklist.steps[index];
    const [title, name] =
      step?.state === 'passed' ? [t('Untick'), 'reopenStep'] : [t('Tick'), 'completeStep'];
    return lens(source.placeAt(step?.start ?? 0).line, command(title, name, { project, entry }));
  });
}
