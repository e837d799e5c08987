import { t } from '@vscode/l10n';
import type * as vscode from 'vscode';
import { phaseLabel } from '../../guidance/labels';
import { awaitsClosing } from '../../workflows/refactor/close';
import { canSelect, scanEntries } from '../../workflows/refactor/scan';
import { documentPath, waitingOn } from '../../workspace/item';
import { ROOT_NAMES } from '../../workspace/roots';
import { command } from '../command-table';
import { lens } from '../lenses';
import { inert } from '../messages';
import { openCommand } from '../navigation';
import type { Target } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { registerSteadyLenses } from '../steady-lenses';

type Lens = readonly [line: number, command: vscode.Command];

export function registerAuditLenses(projects: Projects): vscode.Disposable {
  const pattern = `**/{${ROOT_NAMES.join(',')}}/{audits,refactors}/*/*.{md,yaml,yml}`;
  return registerSteadyLenses(projects, { scheme: 'file', pattern }, (uri) => {
    const found = projects.locate(uri);
    const item = found?.project.itemAt(found.path);
    if (!found || !item) return [];
    const lenses = (item.kind === 'refactor' ? refactorLenses : auditLenses)({ ...found, item }, found.path);
    return lenses.map(([line, each]) => lens(line, each));
  });
}

function auditLenses(target: Target, path: string): Lens[] {
  const { project, item } = target;
  if (path !== item.at.file) return [];
  const top = [
    command(t('Show audit'), 'showAudit', target),
    ...(waitingOn(item) === 'agent'
      ? [command(t('Send to agent: {0}', t('Scan')), 'sendToAgent', target)]
      : []),
    ...(item.next?.action === 'close' ? [command(item.next.label, 'advance', target)] : []),
  ];
  const findings = project.items.filter((each) => each.kind === 'finding' && each.path === path);
  return [
    ...top.map((each): Lens => [1, each]),
    ...findings.flatMap((finding) =>
      findingCommands({ project, item: finding }).map((each): Lens => [finding.at.line, each]),
    ),
  ];
}

function findingCommands(target: Target): vscode.Command[] {
  const { project, item } = target;
  const work = project.items.find(({ id, root }) => root === item.root && item.links?.includes(id));
  const link = work ? [openCommand(inert(`${work.id} (${phaseLabel(work.phase)})`), project, work.at)] : [];
  if (!item.next) return [{ title: t('Closed: {0}', phaseLabel(item.phase)), command: '' }, ...link];
  return [
    ...(item.next.action === 'promote' ? [command(t('Promote'), 'advance', target)] : link),
    command(t('Send to agent'), 'sendToAgent', target),
    command(t('Resolve'), 'resolveFinding', target),
    command(t('Drop'), 'drop', target),
  ];
}

function refactorLenses(target: Target, path: string): Lens[] {
  const { project, item } = target;
  const snapshot = project.snapshot();
  if (awaitsClosing(snapshot, item))
    return [[1, command(t('Write the apply notes'), 'closeRefactor', target)]];
  if (path !== documentPath(item, 'scan') || !canSelect(item)) return [];
  const scan = snapshot.source(path);
  return scanEntries(scan).flatMap((entry) => {
    const argument = { ...target, entry };
    const commands = [
      entry.choice === 'taken'
        ? { title: t('Taken'), command: '' }
        : command(t('Take'), 'takeEntry', argument),
      command(
        entry.choice === 'skipped' ? t('Skipped: change the reason') : t('Skip'),
        'skipEntry',
        argument,
      ),
    ];
    return commands.map((each): Lens => [scan.placeAt(entry.start).line, each]);
  });
}
