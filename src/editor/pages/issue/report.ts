import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import type { Input } from '../../../pages/protocol';
import { reportRequests, type ReportContract } from '../../../pages/report';
import { slugOf } from '../../../workflows/common/unit';
import { createReport, readReport, saveReport } from '../../../workflows/issue/report';
import { fileName } from '../../../workspace/files';
import type { Refusal } from '../../../workspace/plan';
import { reportGate } from '../../commands/advance';
import { undoOffer } from '../../commands/undo';
import { notify, showFailure } from '../../messages';
import { openPlace } from '../../navigation';
import { passGate, perform, refusalIn, targetIn } from '../acting';
import { openPage } from '../open-page';
import type { Page, PageContext } from '../page';
import { checkName, createIssue, isNew, onIssue } from './forms';

type Saving = Input<ReportContract, 'save'>;

export const reportPage: Page<ReportContract> = {
  name: 'report',
  requests: reportRequests,
  title: (context) => (isNew(context) ? t('New Issue') : t('Report: {0}', slugOf(fileName(context.subject)))),
  state(context) {
    if (isNew(context)) {
      const { place, title, path } = context.options;
      const opening = title === undefined ? undefined : { title, isFastTrack: path === 'fast-track' };
      return { name: context.subject, report: undefined, place, opening };
    }
    const target = targetIn(context);
    if ('kind' in target) return target;
    const report = readReport(target.project.snapshot(), target.item);
    return 'kind' in report ? report : { name: target.item.name, report, place: undefined };
  },
  handlers: {
    checkName,
    save: (context, input) => (isNew(context) ? create(context, input) : save(context, input)),
    newFeature(context) {
      // Not awaited: it lasts as long as its questions do.
      const destination = { project: context.project, root: rootOf(context) };
      vscode.commands.executeCommand('stablehand.newFeature', destination).then(undefined, showFailure);
      return undefined;
    },
    async recordFix(context, carried) {
      await openPage('fix', context.project, rootOf(context), carried);
      return undefined;
    },
  },
};

function rootOf({ subject }: PageContext): string {
  return subject.replace(/\/.*/, '');
}

function create(context: PageContext, input: Saving): Promise<Refusal | undefined> {
  const { projects } = context;
  return createIssue(
    context,
    { title: input.edits.title?.to ?? '', slug: input.slug },
    (unit) => createReport(unit, input),
    async (target, plan) => {
      await openPlace(target.project, target.item.at, { preview: false });
      if (input.confirm) await reportGate(projects, target, plan);
      else
        notify('info', t('{0} is saved as a draft.', target.item.name), undoOffer(projects, target.project));
    },
  );
}

async function save(context: PageContext, input: Saving): Promise<Refusal | undefined> {
  const target = targetIn(context);
  if ('kind' in target) return target;
  const action = onIssue(target, (request) => saveReport(request, input));
  return refusalIn(
    await (input.confirm ? passGate(context, action, input.subject ?? '') : perform(context, action)),
  );
}
