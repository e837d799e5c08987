import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { escapeMarkdown } from '../../text/markdown/inline';
import { fileName, isMarkdown } from '../../workspace/files';
import { refuse, type Action, type Plan, type Refusal } from '../../workspace/plan';
import { placeUnit, planDraft, type NewUnit } from '../common/new-unit';
import { languageFor, newDocumentPath } from '../common/root-style';
import { renderDocument } from '../common/template';
import { slugOf, Unit } from '../common/unit';
import type { Request } from '../workflow';
import { ANALYSIS, FAST_FIX_NOTE, FIX_NOTE, REPORT } from './outlines';
import { readIssue } from './read';
import { ISSUE_FOLDERS, ISSUE_ROLES, type IssueUnit } from './roles';

export interface NewIssue extends NewUnit {
  readonly severity: string | undefined;
  /** Left open, it is asked when the report is confirmed. */
  readonly path?: 'standard' | 'fast-track';
}

export function newIssue(input: NewIssue): Action {
  return (snapshot) => {
    const location = placeUnit(snapshot, { folders: ISSUE_FOLDERS, read: readIssue }, input);
    if ('kind' in location) return location;
    const unit = new Unit(snapshot, location, ISSUE_ROLES);
    const summary = oneLine(input.summary);
    const { severity, path } = input;
    const text = renderDocument(REPORT, {
      language: languageFor(unit, input.settings, summary),
      fields: {
        doc_type: 'issue-report',
        issue: location.name,
        status: 'draft',
        issue_path: path,
        severity,
        summary,
        tags: [],
      },
      title: summary,
      content: { symptom: escapeMarkdown(summary), severity },
    });
    const draft = { path: newDocumentPath(unit, 'report.md'), text };
    return planDraft(snapshot, t('New issue {0}', location.name), draft, `issue/${location.name}`);
  };
}

export function draftAnalysis(request: Request): Plan | Refusal {
  const { snapshot, item, settings } = request;
  return inFolder(request, (unit) => {
    const text = renderDocument(ANALYSIS, {
      language: languageFor(unit, settings),
      fields: {
        doc_type: 'issue-analysis',
        issue: item.name,
        status: 'draft',
        root_cause_type: null,
        related: related(unit),
        tags: item.tags ?? [],
      },
      title: `${slugOf(item.name)} analysis`,
    });
    return planDraft(snapshot, t('Start the analysis of {0}', item.name), {
      path: newDocumentPath(unit, 'analysis.md'),
      text,
    });
  });
}

export function draftFixNote(request: Request): Plan | Refusal {
  const { snapshot, item, settings } = request;
  return inFolder(request, (unit) => {
    const path = unit.get('analysis') ? 'standard' : 'fast-track';
    const document = {
      language: languageFor(unit, settings),
      fields: {
        doc_type: 'issue-fix',
        issue: item.name,
        status: 'draft',
        path,
        related: related(unit),
        tags: item.tags ?? [],
      },
      title: `${slugOf(item.name)} fix note`,
    };
    const text =
      path === 'standard' ? renderDocument(FIX_NOTE, document) : renderDocument(FAST_FIX_NOTE, document);
    return planDraft(snapshot, t('Start the fix note of {0}', item.name), {
      path: newDocumentPath(unit, 'fix-note.md'),
      text,
    });
  });
}

function inFolder({ snapshot, item }: Request, plan: (unit: IssueUnit) => Plan | Refusal): Plan | Refusal {
  if (isMarkdown(item.path)) return refuse(t('This issue is a single file. Write in that file.'), item.at);
  return plan(Unit.of(snapshot, item, ISSUE_ROLES));
}

function related(unit: IssueUnit): string[] {
  return [...unit.all('report'), ...unit.all('analysis')].map(({ path }) => fileName(path));
}
