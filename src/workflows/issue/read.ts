import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { labelledValue, labelPattern } from '../../text/markdown/scan';
import { documentPath, type Item, type NextStep } from '../../workspace/item';
import type { UnitLocation } from '../../workspace/item-index';
import { topOf, warningAt } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';
import { changedSinceApproval } from '../common/approval';
import { hasContent, isFinishedRecord, meaningIn, statusOf, statusPlace } from '../common/document';
import { openReview, withApprovalReport } from '../common/reviews';
import {
  agentStep,
  baseItem,
  closed,
  personStep,
  unknown,
  unlessObstructed,
  type State,
} from '../common/state';
import { isLooseDocument, Unit } from '../common/unit';
import { isApproved, isPartial, statusWord } from '../common/vocabulary';
import { plansOf } from './plans';
import { ISSUE_ROLES, type IssueUnit } from './roles';

interface Documents {
  readonly report?: Source;
  readonly analysis?: Source;
  readonly fixNote?: Source;
  readonly review?: Source;
}

export type IssuePath = 'standard' | 'fast-track';

export const SEVERITY_LABEL = labelPattern('severity', '严重程度');

export function readIssue(snapshot: Snapshot, location: UnitLocation): Item[] {
  if (!location.isFolder)
    return isLooseDocument(location) ? [readLooseIssue(snapshot.source(location.path), location)] : [];

  const unit = new Unit(snapshot, location, ISSUE_ROLES);
  const fixNote = fixNoteOf(unit);
  const documents = {
    report: unit.get('report'),
    analysis: unit.get('analysis'),
    fixNote,
    review: unit.get('review'),
  };
  const main = documents.report ?? fixNote ?? documents.analysis;

  const found = main
    ? stateOf(main, documents)
    : unknown(t('This issue has no report, analysis or fix note.'), topOf(location.path));
  const state = withApprovalReport(
    unlessObstructed(found, [main, documents.analysis, fixNote]),
    unit.get('approval-report'),
  );
  return [
    baseItem(
      { kind: 'issue', location, main, state, documents: unit.documents },
      { severity: severityOf(main) },
    ),
  ];
}

/** Of several fix notes, the one that decides the phase. */
export function fixNoteOf(unit: IssueUnit): Source | undefined {
  const notes = unit.all('fix-note');
  return notes.find((note) => meaningIn(note) === 'unfinished') ?? notes.find(isFinishedRecord) ?? notes[0];
}

/** The whole issue is one file. Some projects mark its state in the name: `012-x-slug.md` is closed. */
function readLooseIssue(source: Source, location: UnitLocation): Item {
  const isNote = /fix/i.test(source.field('doc_type') ?? '') || /fix-note\.md$/i.test(location.name);
  const marked = statusOf(source) === undefined && /^\d+-x-/.test(location.name);
  const finished = marked || meaningIn(source) === 'finished';
  const found = finished
    ? closed('done')
    : stateOf(source, isNote ? { fixNote: source } : { report: source });
  const state = unlessObstructed(found, [source]);
  return baseItem({ kind: 'issue', location, main: source, state }, { severity: severityOf(source) });
}

function stateOf(main: Source, documents: Documents): State {
  const { report, analysis, fixNote, review } = documents;
  if (meaningIn(main) === 'dropped') return closed('dropped');
  if (isFinishedRecord(fixNote) && !openReview(review)) return closed('done');
  if (report && !fixNote && meaningIn(report) === 'finished') {
    const message = t('The report says that this is fixed, but there is no fix note.');
    return closed('done', warningAt(statusPlace(report), 'missing-fix-note', message));
  }
  const state = openState(main, documents);
  return { ...state, next: changedSinceApproval(report, analysis) ?? state.next };
}

function openState(main: Source, { report, analysis, fixNote, review }: Documents): State {
  const planChosen = isApproved(statusOf(analysis));
  const confirmed = isApproved(statusOf(report));
  if (fixNote || planChosen || isPartial(statusOf(report)) || (confirmed && isFastTrack(report))) {
    return { phase: 'fix', next: openReview(review) ?? fixStep(fixNote, analysis ?? main, statusOf(report)) };
  }
  if (report && !confirmed && (!analysis || meaningIn(report) === 'unfinished')) {
    const at = statusPlace(report);
    const next = hasContent(report)
      ? personStep('confirm', t('Confirm report'), t('The report is a draft'), at)
      : agentStep('report', t('Write the report'), t('The report is still an empty template'), at);
    return { phase: 'report', next };
  }
  const next =
    analysis && (hasContent(analysis) || plansOf(analysis).length > 0) && meaningIn(analysis) !== 'dropped'
      ? personStep('choose-plan', t('Choose a plan'), t('The analysis is a draft'), statusPlace(analysis))
      : agentStep(
          'analyze',
          t('Analyze'),
          t('The cause is not analyzed yet'),
          topOf((analysis ?? main).path),
        );
  return { phase: 'analyze', next };
}

function fixStep(fixNote: Source | undefined, basis: Source, reportStatus: string | undefined): NextStep {
  if (fixNote && hasContent(fixNote) && meaningIn(fixNote) !== 'dropped') {
    return personStep('verify-fix', t('Confirm the fix'), t('The fix note is a draft'), statusPlace(fixNote));
  }
  const reason = isPartial(reportStatus) ? t('It is only partly fixed') : t('It is ready to be fixed');
  return agentStep('fix', t('Fix'), reason, topOf((fixNote ?? basis).path));
}

export function isFastTrack(report: Source | undefined): boolean {
  return statusWord(report?.field('issue_path', 'path') ?? '').startsWith('fast');
}

/** Undefined while the path is still to be chosen. */
export function decidedPath(item: Item, report: Source): IssuePath | undefined {
  if (isFastTrack(report)) return 'fast-track';
  const decided = report.field('issue_path') !== undefined || documentPath(item, 'analysis') !== undefined;
  return decided ? 'standard' : undefined;
}

export function severityOf(source: Source | undefined): string | undefined {
  if (!source) return undefined;
  const { top, frontmatter } = source;
  const written =
    source.field('severity') ?? labelledValue(top, SEVERITY_LABEL, frontmatter.bodyStart, top.length)?.value;
  return written && (/\bP[0-3]\b/i.exec(written)?.[0].toUpperCase() ?? oneLine(written).slice(0, 12));
}
