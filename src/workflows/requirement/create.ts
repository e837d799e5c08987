import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { joinPath } from '../../workspace/files';
import type { Action } from '../../workspace/plan';
import { planDraft, type NewUnit } from '../common/new-unit';
import { renderDocument } from '../common/template';
import { languageIn, namingFault } from '../knowledge/writing';
import { REQUIREMENT } from './outline';

/** The summary is its pitch. It has no `last_reviewed` until a person has reviewed it. */
export function newRequirement(unit: NewUnit): Action {
  return (snapshot) => {
    const { root, slug } = unit;
    const pitch = oneLine(unit.summary);
    const text = renderDocument(REQUIREMENT, {
      language: languageIn(snapshot, 'requirements', unit),
      title: pitch.replace(/[.。]$/, ''),
      fields: { doc_type: 'requirement', slug, pitch, status: 'draft', implemented_by: [], tags: [] },
    });
    const id = `requirement/${slug}`;
    const path = joinPath(root, `requirements/${slug}.md`);
    return namingFault(unit) ?? planDraft(snapshot, t('Create {0}', id), { path, text }, id);
  };
}
