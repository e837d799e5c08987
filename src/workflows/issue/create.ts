import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { escapeMarkdown } from '../../text/markdown/inline';
import { fileName, isMarkdown } from '../../workspace/files';
import { refuse, type Action, type Plan, type Refusal } from '../../workspace/plan';
import type { Snapshot } from '../../workspace/snapshot';
import { placeUnit, planDraft, type Draft, type NewUnit } from '../common/new-unit';
import { languageFor, newDocumentPath } from '../common/root-style';
import { renderDocument, type Wording } from '../common/template';
import { slugOf, Unit } from '../common/unit';
import type { Language, Request } from '../workflow';
import { ANALYSIS, FAST_FIX_NOTE, FIX_NOTE, REPORT } from './outlines';
import { readIssue, type IssuePath } from './read';
import { ISSUE_FOLDERS, ISSUE_ROLES, type IssueUnit } from './roles';

const FIX_NOTE_TITLE: Wording = { zh: '修复记录', en: 'fix note' };

export interface NewIssue extends NewUnit {
  readonly severity: string | undefined;
  /** Left open, it is asked when the report is confirmed. */
  readonly path?: IssuePath;
}

export function newIssue(input: NewIssue): Action {
  return (snapshot) => {
    const unit = placeIssue(snapshot, input);
    if ('kind' in unit) return unit;
    const { name } = unit.location;
    const content = { symptom: escapeMarkdown(input.summary), severity: input.severity };
    const draft = reportTemplate(unit, input, languageFor(unit, input.settings, input.summary), content);
    return planDraft(snapshot, t('New issue {0}', name), draft, `issue/${name}`);
  };
}

/** The unit that a new issue will be. */
export function placeIssue(snapshot: Snapshot, input: NewUnit): IssueUnit | Refusal {
  const location = placeUnit(snapshot, { folders: ISSUE_FOLDERS, read: readIssue }, input);
  return 'kind' in location ? location : new Unit(snapshot, location, ISSUE_ROLES);
}

export function reportTemplate(
  unit: IssueUnit,
  input: NewIssue,
  language: Language,
  content?: Partial<Record<keyof typeof REPORT, string>>,
): Draft {
  const summary = oneLine(input.summary);
  const fields = {
    doc_type: 'issue-report',
    issue: unit.location.name,
    status: 'draft',
    issue_path: input.path,
    severity: input.severity,
    summary,
    tags: [],
  };
  const text = renderDocument(REPORT, { language, fields, title: summary, content });
  return { path: newDocumentPath(unit, 'report.md'), text };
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
    const draft = fixNoteTemplate(unit, languageFor(unit, settings), { tags: item.tags });
    return planDraft(snapshot, t('Start the fix note of {0}', item.name), draft);
  });
}

/** `summary` is for a note that is all there is of its issue. */
export function fixNoteTemplate(
  unit: IssueUnit,
  language: Language,
  { summary, tags = [] }: { readonly summary?: string; readonly tags?: readonly string[] },
): Draft {
  const { name } = unit.location;
  const path = unit.get('analysis') ? 'standard' : 'fast-track';
  const document = {
    language,
    fields: {
      doc_type: 'issue-fix',
      issue: name,
      status: 'draft',
      path,
      summary,
      related: related(unit),
      tags,
    },
    title: summary ?? `${slugOf(name)} ${FIX_NOTE_TITLE[language]}`,
  };
  const text =
    path === 'standard' ? renderDocument(FIX_NOTE, document) : renderDocument(FAST_FIX_NOTE, document);
  return { path: newDocumentPath(unit, 'fix-note.md'), text };
}

function inFolder({ snapshot, item }: Request, plan: (unit: IssueUnit) => Plan | Refusal): Plan | Refusal {
  if (isMarkdown(item.path)) return refuse(t('This issue is a single file. Write in that file.'), item.at);
  return plan(Unit.of(snapshot, item, ISSUE_ROLES));
}

function related(unit: IssueUnit): string[] {
  return [...unit.all('report'), ...unit.all('analysis')].map(({ path }) => fileName(path));
}
