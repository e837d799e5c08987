import { t } from '@vscode/l10n';
import type { Item, NextStep } from '../../workspace/item';
import type { UnitLocation } from '../../workspace/item-index';
import { topOf, warningAt } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';
import { Progress } from '../checklist/progress';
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
import { Unit } from '../common/unit';
import { isApproved } from '../common/vocabulary';
import { FEATURE_ROLES, type FeatureUnit } from './roles';

export function readFeature(snapshot: Snapshot, location: UnitLocation): Item[] {
  if (!location.isFolder) return [];
  const unit = new Unit(snapshot, location, FEATURE_ROLES);
  const design = unit.get('design');
  const acceptance = unit.get('acceptance');
  const main = design ?? unit.get('ff-note') ?? unit.get('intent') ?? acceptance ?? unit.get('brainstorm');
  const progress = Progress.of(unit.get('checklist'));

  const found = unlessObstructed(stateOf(unit, main, progress), [main, progress?.source, acceptance]);
  const state = withApprovalReport(found, unit.get('approval-report'));
  const [roadmap, roadmapItem, requirement] = ['roadmap', 'roadmap_item', 'requirement'].map((key) =>
    main?.field(key),
  );
  const links = [
    ...(roadmap && roadmapItem ? [`roadmap-item/${roadmap}/${roadmapItem}`] : []),
    ...(requirement ? [`requirement/${requirement}`] : []),
  ];
  return [
    baseItem(
      { kind: 'feature', location, main, state, documents: unit.documents },
      { links, ...progress?.counts },
    ),
  ];
}

function stateOf(unit: FeatureUnit, main: Source | undefined, progress: Progress | undefined): State {
  if (!main) {
    const why = t('This feature has no intent, design, fast-forward note or acceptance report.');
    return unknown(why, topOf(progress?.source.path ?? unit.location.path));
  }
  const design = unit.get('design');
  const acceptance = unit.get('acceptance');
  if (meaningIn(main) === 'dropped') return closed('dropped');
  if (isFinishedRecord(acceptance)) return accepted(progress);

  const note = unit.get('ff-note');
  if (
    note &&
    !note.unreadable &&
    meaningIn(note) !== 'unfinished' &&
    (!design || meaningIn(design) === 'finished')
  ) {
    return closed('done');
  }
  if (design)
    return isApproved(statusOf(design))
      ? afterApproval(unit, design, progress)
      : inDesign(unit, design, progress);

  const record = acceptance ?? note;
  if (record) return { phase: 'accept', next: acceptanceStep(unit, record, progress) };
  return {
    phase: 'idea',
    next: agentStep('design', t('Draft the design'), t('There is no design yet'), topOf(main.path)),
  };
}

function accepted(progress: Progress | undefined): State {
  if (!progress?.openSteps) return closed('done');
  const message = t(
    'This feature is accepted, but steps are still open ({0}). Mark them done, or reopen the acceptance.',
    progress.openSteps,
  );
  return closed(
    'done',
    warningAt(progress.placeOf('steps', 'pending', 'failed'), 'accepted-with-open-steps', message),
  );
}

function inDesign(unit: FeatureUnit, design: Source, progress: Progress | undefined): State {
  const at = statusPlace(design);
  const next = hasContent(design)
    ? (openReview(unit.get('design-review')) ??
      personStep('approve', t('Approve design'), t('The design is a draft'), at))
    : agentStep('design', t('Draft the design'), t('The design is still an empty template'), at);
  const started = (progress?.counts.steps?.done ?? 0) > 0;
  const message = t('Steps are done, but the design is not approved.');
  return { phase: 'design', next, problems: started ? [warningAt(at, 'unapproved-design', message)] : [] };
}

function afterApproval(unit: FeatureUnit, design: Source, progress: Progress | undefined): State {
  if (progress && !progress.counts.steps) return progress.unsettled;
  const changed = changedSinceApproval(design);
  if (progress?.openSteps === 0)
    return { phase: 'accept', next: changed ?? acceptanceStep(unit, progress.source, progress) };

  const work =
    progress?.remainingSteps('implement', t('Implement')) ??
    agentStep(
      'implement',
      t('Implement'),
      t('The design is approved, and has no checklist yet'),
      topOf(design.path),
    );
  return { phase: 'implement', next: changed ?? openReviewOf(unit) ?? work };
}

function acceptanceStep(unit: FeatureUnit, record: Source, progress: Progress | undefined): NextStep {
  const review = openReviewOf(unit);
  if (review) return review;
  const { passed = 0, failed = 0, total = 0 } = progress?.counts.checks ?? {};
  if (!progress || passed === total) {
    const reason = total > 0 ? t('All checks passed') : t('The work is finished');
    return personStep('accept', t('Accept'), reason, topOf((unit.get('acceptance') ?? record).path));
  }
  if (failed > 0) {
    const reason = failed === 1 ? t('1 check failed') : t('{0} checks failed', failed);
    return agentStep('verify', t('Mend and verify'), reason, progress.placeOf('checks', 'failed'));
  }
  const reason = total - passed === 1 ? t('1 check remains') : t('{0} checks remain', total - passed);
  return agentStep('verify', t('Verify the checks'), reason, progress.placeOf('checks', 'pending'));
}

function openReviewOf(unit: FeatureUnit): NextStep | undefined {
  return openReview(unit.get('design-review'), unit.get('review'), unit.get('qa'));
}
