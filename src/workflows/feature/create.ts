import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import type { Action, Plan, Refusal } from '../../workspace/plan';
import { placeUnit, planDraft, type Draft, type NewUnit } from '../common/new-unit';
import { languageFor, newDocumentPath } from '../common/root-style';
import { renderDocument } from '../common/template';
import { slugOf, Unit } from '../common/unit';
import type { Request, Settings } from '../workflow';
import { DESIGN, INTENT } from './outlines';
import { readFeature } from './read';
import { FEATURE_FOLDERS, FEATURE_ROLES, type FeatureUnit } from './roles';

export interface NewFeature extends NewUnit {
  readonly document: 'intent' | 'design';
  /** The roadmap item that it starts. */
  readonly origin?: RoadmapOrigin;
}

export interface RoadmapOrigin {
  readonly roadmap: string | undefined;
  readonly roadmap_item: string | undefined;
}

export function newFeature(input: NewFeature): Action {
  return (snapshot) => {
    const location = placeUnit(snapshot, { folders: FEATURE_FOLDERS, read: readFeature }, input);
    if ('kind' in location) return location;
    const draft = featureDraft(new Unit(snapshot, location, FEATURE_ROLES), input);
    return planDraft(snapshot, t('New feature {0}', location.name), draft, `feature/${location.name}`);
  };
}

/** Starts the design of a feature that has only an intent or a brainstorm. */
export function draftDesign({ snapshot, item, settings }: Request): Plan | Refusal {
  const main = snapshot.source(item.at.file);
  const origin = { roadmap: main.field('roadmap'), roadmap_item: main.field('roadmap_item') };
  const draft = featureDraft(Unit.of(snapshot, item, FEATURE_ROLES), {
    document: 'design',
    summary: item.title,
    origin,
    settings,
  });
  return planDraft(snapshot, t('Start the design of {0}', item.name), draft);
}

interface DraftInput extends Pick<NewFeature, 'document' | 'summary' | 'origin'> {
  readonly settings: Settings;
}

function featureDraft(unit: FeatureUnit, { document, summary, origin, settings }: DraftInput): Draft {
  const { name } = unit.location;
  const fields = {
    doc_type: `feature-${document}`,
    feature: name,
    ...origin,
    status: 'draft',
    summary: oneLine(summary),
    tags: document === 'design' ? [] : undefined,
  };
  const content = {
    language: languageFor(unit, settings, summary),
    fields,
    title: `${slugOf(name)} ${document}`,
  };
  const text = document === 'design' ? renderDocument(DESIGN, content) : renderDocument(INTENT, content);
  return { path: newDocumentPath(unit, `${document}.md`), text };
}
