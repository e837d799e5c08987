import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { escapeMarkdown } from '../../text/markdown/inline';
import type { Action, Plan, Refusal } from '../../workspace/plan';
import { placeUnit, planDraft, type Draft, type NewUnit } from '../common/new-unit';
import { languageFor, newDocumentPath } from '../common/root-style';
import { renderDocument } from '../common/template';
import { slugOf, Unit } from '../common/unit';
import type { Language, Request } from '../workflow';
import { DESIGN, EXIT_SIGNAL, SCAN, stepHeading } from './outlines';
import { readRefactor, REFACTOR_FOLDERS, REFACTOR_ROLES, type RefactorUnit } from './read';
import { scanEntries } from './scan';

export interface NewRefactor extends NewUnit {
  readonly scope?: string;
  /** That of the finding that it comes from. */
  readonly severity?: string;
}

export function newRefactor(input: NewRefactor): Action {
  return (snapshot) => {
    const location = placeUnit(snapshot, { folders: REFACTOR_FOLDERS, read: readRefactor }, input);
    if ('kind' in location) return location;
    const unit = new Unit(snapshot, location, REFACTOR_ROLES);
    const draft = scanTemplate(unit, input, languageFor(unit, input.settings, input.summary));
    return planDraft(snapshot, t('New refactor {0}', location.name), draft, `refactor/${location.name}`);
  };
}

export function scanTemplate(
  unit: RefactorUnit,
  { summary, scope = '', severity }: NewRefactor,
  language: Language,
  content?: Partial<Record<keyof typeof SCAN, string>>,
): Draft {
  const fields = {
    doc_type: 'refactor-scan',
    refactor: unit.location.name,
    status: 'pending-user-selection',
    scope: oneLine(scope) || undefined,
    severity,
    summary: oneLine(summary),
  };
  const text = renderDocument(SCAN, { language, fields, title: summary, content });
  return { path: newDocumentPath(unit, 'scan.md'), text };
}

/** One step for each entry that was taken. Headings and labels alone leave it an empty template. */
export function draftDesign({ snapshot, item, settings }: Request): Plan | Refusal {
  const unit = Unit.of(snapshot, item, REFACTOR_ROLES);
  const scan = unit.get('scan');
  const language = languageFor(unit, settings);
  const steps = (scan ? scanEntries(scan) : [])
    .filter(({ choice }) => choice === 'taken')
    .map(
      ({ title }, place) =>
        `### ${stepHeading(place + 1)[language]}${escapeMarkdown(title)}\n\n- ${EXIT_SIGNAL[language].trim()}`,
    );
  const text = renderDocument(DESIGN, {
    language,
    fields: {
      doc_type: 'refactor-design',
      refactor: item.name,
      status: 'draft',
      scope: scan?.field('scope'),
      summary: item.title,
    },
    title: `${slugOf(item.name)} refactor design`,
    content: { steps: steps.join('\n\n') || undefined },
  });
  const path = newDocumentPath(unit, 'refactor-design.md');
  return planDraft(snapshot, t('Start the design of {0}', item.name), { path, text });
}
