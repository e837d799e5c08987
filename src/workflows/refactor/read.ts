import { t } from '@vscode/l10n';
import type { Item } from '../../workspace/item';
import type { UnitLocation } from '../../workspace/item-index';
import { topOf } from '../../workspace/problem';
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
import { Unit, type Roles } from '../common/unit';
import { isApproved } from '../common/vocabulary';
import { scanEntries } from './scan';

export const REFACTOR_FOLDERS = ['refactors'];

export const REFACTOR_ROLES = {
  scan: { docTypes: ['refactor-scan'] },
  'refactor-design': { aliases: ['design'], docTypes: ['refactor-design'] },
  'design-review': {},
  checklist: { format: 'either' },
  'apply-notes': {
    aliases: ['refactor-note', 'ff-note', 'note', 'notes'],
    docTypes: ['refactor-apply-notes', 'refactor-note', 'refactor-ff-note'],
  },
  review: { aliases: ['code-review'] },
  'approval-report': {},
} as const satisfies Roles<string>;

export type RefactorUnit = Unit<keyof typeof REFACTOR_ROLES>;

export function readRefactor(snapshot: Snapshot, location: UnitLocation): Item[] {
  if (!location.isFolder) return [];
  const unit = new Unit(snapshot, location, REFACTOR_ROLES);
  const main = unit.get('refactor-design') ?? unit.get('scan') ?? unit.get('apply-notes');
  const progress = Progress.of(unit.get('checklist'));
  const found = unlessObstructed(stateOf(unit, main, progress), [main, progress?.source]);
  const state = withApprovalReport(found, unit.get('approval-report'));
  const scan = unit.get('scan');
  const source = scan?.field('source');
  const own = {
    ...progress?.counts,
    severity: /\bP[0-3]\b/.exec(scan?.field('severity') ?? '')?.[0],
    links: source?.startsWith('finding/') ? [source] : undefined,
  };
  return [baseItem({ kind: 'refactor', location, main, state, documents: unit.documents }, own)];
}

function stateOf(unit: RefactorUnit, main: Source | undefined, progress: Progress | undefined): State {
  const design = unit.get('refactor-design');
  const scan = unit.get('scan');
  if (meaningIn(main) === 'dropped') return closed('dropped');
  if (progress?.counts.steps && progress.openSteps === 0) return closed('done');
  if (design) return isApproved(statusOf(design)) ? applying(unit, design, progress) : designing(design);
  if (!scan && !progress && isFinishedRecord(main)) return closed('done');
  if (!scan)
    return unknown(
      t('This refactor has no scan, design or finished note.'),
      topOf(main?.path ?? unit.location.path),
    );

  const at = statusPlace(scan);
  if (isApproved(statusOf(scan)))
    return {
      phase: 'scan',
      next: agentStep('design', t('Draft the design'), t('The entries are selected'), at),
    };
  const entries = scanEntries(scan);
  if (entries.length > 0 && entries.every(({ choice }) => choice)) {
    const reason = t('Each entry is taken or skipped');
    return { phase: 'scan', next: personStep('select', t('Confirm selection'), reason, at) };
  }
  const next =
    entries.length > 0 || hasContent(scan)
      ? personStep(
          'select',
          t('Select entries'),
          t('Mark each entry of the scan with ✓, or ✗ and a reason'),
          at,
        )
      : agentStep('scan', t('Scan'), t('The scan is still an empty template'), at);
  return { phase: 'scan', next };
}

function designing(design: Source): State {
  const at = statusPlace(design);
  const next = hasContent(design)
    ? personStep('approve', t('Approve design'), t('The design is a draft'), at)
    : agentStep('design', t('Draft the design'), t('The design is still an empty template'), at);
  return { phase: 'design', next };
}

function applying(unit: RefactorUnit, design: Source, progress: Progress | undefined): State {
  if (progress && !progress.counts.steps) return progress.unsettled;
  const work =
    progress?.remainingSteps('apply', t('Apply')) ??
    agentStep('apply', t('Apply'), t('The design is approved, and has no checklist yet'), topOf(design.path));
  return { phase: 'apply', next: changedSinceApproval(design) ?? openReview(unit.get('review')) ?? work };
}
