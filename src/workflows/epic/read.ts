import { t } from '@vscode/l10n';
import { fileName } from '../../workspace/files';
import type { Item, NextStep } from '../../workspace/item';
import type { UnitLocation } from '../../workspace/item-index';
import { topOf } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';
import { countSteps, type Entry } from '../checklist/read';
import { hasContent, meaningIn, statusOf, statusPlace } from '../common/document';
import { asksPerson, blockerOf, nextActionOf, recordedStep } from '../common/freeform';
import { withApprovalReport } from '../common/reviews';
import {
  agentStep,
  baseItem,
  closed,
  personStep,
  unknown,
  unlessObstructed,
  type State,
} from '../common/state';
import { isLooseDocument, Unit, type Roles } from '../common/unit';
import { statusWord } from '../common/vocabulary';
import { approvedRevision, epicSlug, outdatedRevision, progressOf, workPathOf, workPhase } from './files';

const EPIC_ROLES = {
  epic: { aliases: ['spec', 'index', 'readme'], docTypes: ['epic'] },
  'approval-report': {},
} as const satisfies Roles<string>;

export function readEpic(snapshot: Snapshot, location: UnitLocation): Item[] {
  if (!location.isFolder && !isLooseDocument(location)) return [];
  const unit = location.isFolder ? new Unit(snapshot, location, EPIC_ROLES) : undefined;
  const main = unit ? unit.get('epic') : snapshot.source(location.path);
  const workPath = workPathOf(snapshot, location.root, epicSlug(location), main);
  const workFile = snapshot.entry(workPath) && snapshot.source(workPath);
  const items = workFile ? progressOf(workFile) : [];

  const found = main
    ? epicState(main, workFile, items)
    : unknown(t('This epic has no main document.'), topOf(location.path));
  const state = withApprovalReport(unlessObstructed(found, [main, workFile]), unit?.get('approval-report'));
  const documents = [
    ...(unit?.documents ?? [{ path: location.path, role: 'epic', isFolder: false }]),
    ...(workFile ? [{ path: workPath, role: 'work', isFolder: false }] : []),
  ];
  const parts = countSteps({ steps: items, checks: [] });
  return [baseItem({ kind: 'epic', location, main, state, documents }, { parts })];
}

function epicState(main: Source, workFile: Source | undefined, items: readonly Entry[]): State {
  const word = statusWord(statusOf(main) ?? '');
  const meaning = meaningIn(main);
  if (meaning === 'finished') return closed('accepted');
  if (meaning === 'dropped') return closed(word.startsWith('superseded') ? 'superseded' : 'cancelled');
  if (word === '' && !workFile) return unknown(t('This epic has no status.'), topOf(main.path));

  const at = statusPlace(main);
  const isPending = approvedRevision(workFile) === 'pending';
  if (/^(?:proposed|draft|planning|草稿|提议)$/.test(word) || (word === '' && isPending)) {
    const next = hasContent(main)
      ? personStep('approve', t('Approve epic'), t('It is proposed, and not yet approved'), at)
      : agentStep('plan', t('Draft the epic'), t('The epic is still an empty template'), at);
    return { phase: 'proposed', next };
  }
  const next = isPending
    ? personStep('approve', t('Approve epic'), t('Its work file records no approval'), at)
    : activeStep(main, workFile, items);
  return { phase: 'active', next };
}

function activeStep(main: Source, workFile: Source | undefined, items: readonly Entry[]): NextStep {
  const at = statusPlace(main);
  if (outdatedRevision(main, workFile) !== undefined) {
    const reason = t('{0} changed since approval', fileName(main.path));
    return personStep('reapprove', t('Approve again'), reason, at);
  }
  if (workFile && workPhase(workFile) === 'acceptance') {
    // An agent has its own reviews to run in this phase, before it turns to the person.
    const awaited = blockerOf(workFile) ?? nextActionOf(workFile)?.text;
    if (awaited === undefined || asksPerson(awaited))
      return personStep('complete', t('Accept epic'), t('It waits for your acceptance'), at);
  }
  return recordedStep(workFile ?? main, items);
}
