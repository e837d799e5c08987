// The documents gate: one list with a verdict on each document, filled in from git.
import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import {
  draftGate,
  implicationText,
  withVerdicts,
  type GateDraft,
} from '../../guidance/workbench/documents-gate';
import { oneLine } from '../../text/display';
import { usesCodesop } from '../../workflows/codesop/documents';
import { needsReason, recordGate, verdictText } from '../../workflows/codesop/gate';
import { readVerdicts, type Verdict } from '../../workflows/codesop/gate-block';
import type { DraftVerdict } from '../../workflows/codesop/gate-draft';
import { topOf } from '../../workspace/problem';
import { settle } from '../commands/results';
import { undoOffer } from '../commands/undo';
import { inert, notify, type Offer } from '../messages';
import { openPlace } from '../navigation';
import type { OpenProject, Target } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { icon } from '../views/row';
import { hostOf } from './host';

type Choice = DraftVerdict | 'record' | 'paste';

/** None in a project that does not use codesop. `work` is the id of the item that is being closed. */
export function gateOffers(projects: Projects, project: OpenProject, work?: string): Offer[] {
  return usesCodesop(project.snapshot())
    ? [[t('Documents Gate…'), () => passGate(projects, project, work)]]
    : [];
}

export function offerGate(projects: Projects, { project, item }: Target): void {
  const offers = gateOffers(projects, project, item.id);
  if (offers.length > 0) notify('info', t('Are CLAUDE.md, PRD.md and README.md up to date?'), ...offers);
}

export async function passGate(projects: Projects, project: OpenProject, work?: string): Promise<void> {
  let draft = await draftGate(hostOf(project), project.settings, work);
  for (let choice; (choice = await choose(draft)) !== 'record';) {
    if (choice === undefined) return;
    draft = withVerdicts(draft, choice === 'paste' ? await pasted() : await askVerdict(choice));
  }

  const recorded = await settle(
    projects,
    project,
    await project.perform(recordGate(draft.work, draft.verdicts, project.settings)),
  );
  if (!recorded) return;
  const path = recorded.changes[0]?.path;
  const offers: Offer[] =
    path === undefined
      ? []
      : [[t('Open'), () => openPlace(project, topOf(path))], undoOffer(projects, project)];
  notify('info', t('The documents gate for {0} is recorded.', draft.work), ...offers);
}

/** Record is offered once every document has its verdict. */
async function choose({ work, verdicts, advice }: GateDraft): Promise<Choice | undefined> {
  const record = {
    label: t('Record These Verdicts'),
    iconPath: icon('checklist'),
    choice: 'record' as const,
  };
  const picks: (vscode.QuickPickItem & { choice?: Choice })[] = [
    ...(verdicts.some(needsReason) ? [] : [record]),
    ...verdicts.map((verdict) => {
      const implication = implicationText(verdict);
      return {
        label: verdict.document,
        description: inert(verdictText(verdict)),
        detail: implication && inert(implication),
        iconPath: icon(verdict.updated ? 'pass' : needsReason(verdict) ? 'warning' : 'circle-large'),
        choice: verdict,
      };
    }),
    { label: '', kind: vscode.QuickPickItemKind.Separator },
    { label: t("Paste the Agent's Verdicts"), iconPath: icon('clippy'), choice: 'paste' },
  ];
  const picked = await vscode.window.showQuickPick(picks, {
    title: inert(t('Documents gate for {0}', work)),
    placeHolder: advice[0] ?? t('Pick a document to change its verdict, or to give its reason'),
    ignoreFocusOut: true,
  });
  return picked?.choice;
}

async function askVerdict({ document, updated: was, reason: earlier }: Verdict): Promise<Verdict[]> {
  const picks = [
    { label: t('Not updated'), updated: false },
    { label: t('Updated'), updated: true },
  ];
  const picked = await vscode.window.showQuickPick(was ? picks.toReversed() : picks, {
    title: document,
    ignoreFocusOut: true,
  });
  if (!picked) return [];
  const { updated } = picked;
  const reason = await vscode.window.showInputBox({
    title: document,
    prompt: updated
      ? t('What changed in it? You may leave this empty.')
      : t('Why does {0} need no update?', document),
    value: updated === was ? earlier : '',
    ignoreFocusOut: true,
    validateInput: (text) =>
      needsReason({ document, updated, reason: text }) ? t('Give a reason.') : undefined,
  });
  return reason === undefined ? [] : [{ document, updated, reason: oneLine(reason) }];
}

async function pasted(): Promise<Verdict[]> {
  const verdicts = readVerdicts(await vscode.env.clipboard.readText());
  if (verdicts.length === 0) notify('warning', t('The clipboard holds no verdict on a document.'));
  return verdicts;
}
