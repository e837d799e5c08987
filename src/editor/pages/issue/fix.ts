import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { closesWork } from '../../../guidance/closing';
import { withProblemAdvice } from '../../../guidance/doctor';
import { phaseLabel } from '../../../guidance/labels';
import {
  fixRequests,
  type FixContract,
  type GitChanges,
  type SmallFixState,
  type VerifyState,
} from '../../../pages/fix';
import type { Excerpt, Input } from '../../../pages/protocol';
import { NodeGit } from '../../../system/node-git';
import { messageOf } from '../../../text/error-message';
import { slugOf } from '../../../workflows/common/unit';
import { awaitsFix, closeAsFixed, readFix, recordSmallFix, saveFixDraft } from '../../../workflows/issue/fix';
import { chosenPlanOf } from '../../../workflows/issue/plans';
import { readReport } from '../../../workflows/issue/report';
import { fileName, isMarkdown, isWithin } from '../../../workspace/files';
import { documentPath, isOpen, newestFirst, type Item } from '../../../workspace/item';
import { refuse, type Refusal } from '../../../workspace/plan';
import type { Snapshot } from '../../../workspace/snapshot';
import type { Source } from '../../../workspace/source';
import { offerClosing } from '../../commands/closing';
import { saveFirst, unsavedDocuments } from '../../commands/gate';
import type { Target } from '../../projects/open-project';
import { passGate, perform, previewOf, refusalIn, targetIn } from '../acting';
import { openPage } from '../open-page';
import type { Page, PageContext } from '../page';
import { excerptOf } from '../subject';
import { checkName, createIssue, isNew, onIssue } from './forms';

export const fixPage: Page<FixContract> = {
  name: 'fix',
  requests: fixRequests,
  title: (context) => (isNew(context) ? t('Small Fix') : t('Fix: {0}', slugOf(fileName(context.subject)))),
  async state(context) {
    const git = await gitChanges(context);
    if (isNew(context)) return smallFixState(context, git);
    const target = targetIn(context);
    return 'kind' in target ? target : verifyState(target, git);
  },
  handlers: {
    checkName,
    record: (context, { edits, ...naming }) =>
      createIssue(
        context,
        naming,
        (unit) => recordSmallFix(unit, edits),
        (target, plan) => offerClosing(context.projects, target, plan),
      ),
    async openIssue({ project }, { path }) {
      await openPage('fix', project, path);
      return undefined;
    },
    async saveDraft(context, { edits }) {
      const target = targetIn(context);
      if ('kind' in target) return target;
      return refusalIn(
        await perform(
          context,
          onIssue(target, (request) => saveFixDraft(request, edits)),
        ),
      );
    },
    verify,
  },
};

async function verify(
  context: PageContext,
  { edits, subject }: Input<FixContract, 'verify'>,
): Promise<Refusal | undefined> {
  const target = targetIn(context);
  if ('kind' in target) return target;
  const action = onIssue(target, (request) => closeAsFixed(request, edits));
  const hasDraft = closesWork(target.item);
  if (!hasDraft && !(await saveFirst(unsavedDocuments(target)))) return refuse(t('Nothing was changed.'));
  // With no draft to be judged, all that the note will say is what the person has just written.
  const plan = await (hasDraft ? passGate(context, action, subject) : perform(context, action));
  if (plan.kind === 'refusal') return plan;

  const item = target.project.itemAt(context.subject);
  // Another note of the unit may still be a draft, and is shown next.
  if (item && isOpen(item)) return undefined;
  context.close();
  if (!hasDraft) await offerClosing(context.projects, target, plan);
  return undefined;
}

function smallFixState({ project, subject: root, options }: PageContext, git: GitChanges): SmallFixState {
  const { title = '', problem = '' } = options;
  const waiting = project.items
    .filter((item) => item.root === root && awaitsFix(item))
    .sort(newestFirst)
    .map((item) => ({ path: item.path, title: item.title }));
  return { mode: 'small', root, git, waiting, title, problem };
}

function verifyState(target: Target, git: GitChanges): VerifyState {
  const { project, item } = target;
  const snapshot = project.snapshot();
  const note = readFix(snapshot, item);
  const analysis = documentPath(item, 'analysis');
  const gate = isOpen(item)
    ? onIssue(target, (request) => closeAsFixed(request, {}))(snapshot)
    : refuse(t('{0} is closed ({1}).', item.id, phaseLabel(item.phase)));
  return {
    mode: 'verify',
    name: item.name,
    title: item.title,
    severity: item.severity,
    git,
    documents: item.documents.filter(({ role }) => role !== undefined).map(({ path }) => path),
    plan: analysis === undefined ? undefined : planIn(snapshot.source(analysis)),
    expected: expectationOf(snapshot, item),
    note,
    canDraft: awaitsFix(item) && !isMarkdown(item.path),
    gate: gate.kind === 'plan' ? previewOf(withProblemAdvice<never>(snapshot, item, gate)) : gate.message,
  };
}

function expectationOf(snapshot: Snapshot, item: Item): Excerpt | undefined {
  const report = readReport(snapshot, item);
  if ('kind' in report || !report.parts.expected) return undefined;
  return { file: report.file, line: 1, text: report.parts.expected };
}

function planIn(analysis: Source): VerifyState['plan'] {
  const plan = chosenPlanOf(analysis);
  const heading = plan?.heading ?? analysis.field('chosen_plan');
  return heading === undefined
    ? undefined
    : { heading, excerpt: plan && excerptOf(analysis, plan.section.start, plan.section.end) };
}

async function gitChanges({ project }: PageContext): Promise<GitChanges> {
  // A repository's own configuration can make git run programs.
  if (!vscode.workspace.isTrusted)
    return { files: [], unavailable: t('Git stays off in Restricted Mode, so list the files yourself.') };
  try {
    const changed = await new NodeGit(project.folder).changedFiles();
    if (!changed)
      return { files: [], unavailable: t('There is no git repository here, so list the files yourself.') };
    return {
      files: [...new Set(changed)].filter((path) => !project.roots.some((root) => isWithin(path, root))),
    };
  } catch (error) {
    const cause = messageOf(error);
    return { files: [], unavailable: t('Git could not list the changed files: {0}', cause) };
  }
}
