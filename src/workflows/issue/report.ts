// The report form's reading and saving.
import { t } from '@vscode/l10n';
import { bodyRevision } from '../../text/digest';
import { oneLine } from '../../text/display';
import { isMarkdown } from '../../workspace/files';
import { documentPath, isOpen, type Item } from '../../workspace/item';
import { planOf, refuse, type Action, type Plan, type Refusal } from '../../workspace/plan';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';
import { gateOn } from '../common/approval';
import { statusOf } from '../common/document';
import type { NewUnit } from '../common/new-unit';
import { languageFor, languageOf } from '../common/root-style';
import { isApproved, isPartial } from '../common/vocabulary';
import type { Request } from '../workflow';
import { placeIssue, reportTemplate } from './create';
import { pendingParts, type PartEdits, type Parts, type ReportPart } from './form/parts';
import { reportLayout } from './form/report-layout';
import { reportSlots } from './form/report-slots';
import { createDocument, reviseDocument } from './form/revise';
import { otherSections } from './form/slots';
import { confirmsOn } from './gates';
import { decidedPath, type IssuePath } from './read';

export interface ReportInput {
  readonly edits: PartEdits<ReportPart>;
  /** Passes the gate too. */
  readonly confirm: boolean;
  /** Left open, a draft stays undecided and a confirmed report takes the standard path. */
  readonly path?: IssuePath;
}

export interface ReportReading {
  readonly file: string;
  readonly status: string | undefined;
  readonly parts: Parts<ReportPart>;
  /** The titles of the sections that the form does not show. */
  readonly others: readonly string[];
  /** Undefined while it is still to be chosen. */
  readonly path: IssuePath | undefined;
  readonly confirmable: boolean;
  /** That of the gate which confirms it. */
  readonly subject: string;
}

function reportPathOf(item: Item): string | undefined {
  if (item.kind !== 'issue') return undefined;
  return isMarkdown(item.path) ? item.path : documentPath(item, 'report');
}

export function hasReport(item: Item): boolean {
  return reportPathOf(item) !== undefined;
}

export function readReport(snapshot: Snapshot, item: Item): ReportReading | Refusal {
  const report = reportOf(snapshot, item);
  if ('kind' in report) return report;
  return {
    file: report.path,
    status: statusOf(report),
    parts: reportLayout('en').read(report),
    others: otherSections(report, Object.values(reportSlots(report, 'en').sections)).map(
      ({ title }) => title,
    ),
    path: decidedPath(item, report),
    confirmable: isConfirmable(item, report),
    subject: gateOn([report], t('Confirm')).subject,
  };
}

export function createReport(target: Omit<NewUnit, 'summary'>, input: ReportInput): Action {
  return (snapshot) => {
    const { edits, confirm, path = confirm ? 'standard' : undefined } = input;
    const summary = edits.title?.to ?? '';
    if (oneLine(summary) === '') return refuse(t('The title is empty.'));
    const issue = { ...target, summary, path, severity: undefined };
    const unit = placeIssue(snapshot, issue);
    if ('kind' in unit) return unit;

    const language = languageFor(unit, target.settings, `${summary} ${edits.symptom?.to ?? ''}`);
    const change = createDocument(snapshot, reportTemplate(unit, issue, language), {
      layout: reportLayout(language),
      edits: { ...edits, title: undefined },
      fields: confirm ? { status: 'confirmed' } : {},
      binding: confirm,
      description: t('create the report'),
    });
    const { name } = unit.location;
    return planOf({ title: t('New issue {0}', name), creates: `issue/${name}` }, [change]);
  };
}

export function saveReport({ snapshot, item, settings }: Request, input: ReportInput): Plan | Refusal {
  const report = reportOf(snapshot, item);
  if ('kind' in report) return report;
  const { edits, confirm } = input;
  const layout = reportLayout(languageOf(report) ?? settings.language ?? settings.interfaceLanguage);
  const pending = pendingParts(layout.read(report), edits);
  if (pending.includes('title') && oneLine(edits.title?.to ?? '') === '')
    return refuse(t('The title is empty.'));
  if (confirm && !isConfirmable(item, report))
    return refuse(t('This report is no longer a draft.'), report.placeOf('status'));

  const decided = decidedPath(item, report);
  const path = decided ?? input.path ?? (confirm ? 'standard' : undefined);
  const change = reviseDocument(report, {
    layout,
    edits,
    fields: {
      ...(confirm && { status: 'confirmed' }),
      ...(path && (confirm || !decided) && { issue_path: path }),
    },
    // The person's own edit keeps their approval. It does not vouch for what someone else changed before.
    binding:
      confirm || (pending.length > 0 && report.field('approved_revision') === bodyRevision(report.body)),
    description: confirm && path ? confirmsOn(path) : t('save the changed parts'),
  });
  const details = confirm
    ? { title: t('Confirm the report of {0}', item.name), gate: gateOn([report], t('Confirm')) }
    : { title: t('Edit the report of {0}', item.name) };
  return planOf(details, [change]);
}

function reportOf(snapshot: Snapshot, item: Item): Source | Refusal {
  const path = reportPathOf(item);
  if (path === undefined) return refuse(t('{0} has no report.', item.id), item.at);
  const report = snapshot.source(path);
  return report.obstacle ? refuse(report.obstacle.message, report.obstacle) : report;
}

function isConfirmable(item: Item, report: Source): boolean {
  const status = statusOf(report);
  return isOpen(item) && !isApproved(status) && !isPartial(status);
}
