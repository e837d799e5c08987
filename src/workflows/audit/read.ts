import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { hasProse } from '../../text/markdown/scan';
import { findSection, scanSections } from '../../text/markdown/sections';
import { isOpen, waitingOn, type Item } from '../../workspace/item';
import type { UnitLocation } from '../../workspace/item-index';
import { topOf } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';
import { hasContent, meaningIn, statusPlace } from '../common/document';
import { withApprovalReport } from '../common/reviews';
import {
  agentStep,
  baseItem,
  closed,
  optionalStep,
  personStep,
  unknown,
  unlessObstructed,
  type State,
} from '../common/state';
import { dateOf, Unit } from '../common/unit';
import { meaningOf } from '../common/vocabulary';
import { AUDIT_ROLES, findingsOf, type AuditUnit, type Finding } from './findings';
import { INDEX } from './outlines';
import { promotedTo, stepFor } from './promotion';

export function readAudit(snapshot: Snapshot, location: UnitLocation): Item[] {
  if (!location.isFolder) return [];
  const unit = new Unit(snapshot, location, AUDIT_ROLES);
  const index = unit.get('index');
  const superseded = meaningIn(index) === 'dropped';
  const parts = findingsOf(unit).map((finding) => partOf(unit, finding, superseded));

  const found = superseded ? closed('superseded') : stateOf(location, index, parts);
  const state = withApprovalReport(unlessObstructed(found, [index]), unit.get('approval-report'));
  const ownedByParts = new Set(parts.flatMap((part) => part.documents.map(({ path }) => path)));
  const documents = unit.documents.filter(({ path }) => !ownedByParts.has(path));
  const counts = { done: parts.filter((part) => !isOpen(part)).length, total: parts.length };
  const item = baseItem({ kind: 'audit', location, main: index, state, documents });
  return [{ ...item, parts: parts.length > 0 ? counts : undefined }, ...parts];
}

function stateOf(location: UnitLocation, index: Source | undefined, parts: readonly Item[]): State {
  const open = parts.filter(isOpen);
  if (open[0]) {
    const reason = open.length === 1 ? t('1 finding is open') : t('{0} findings are open', open.length);
    // Promoted findings wait for their work, which has its own place in the inbox.
    const undecided = open.find((part) => waitingOn(part) === 'person');
    const step = undecided ? personStep : optionalStep;
    return { phase: 'open', next: step('triage', t('Triage'), reason, (undecided ?? open[0]).at) };
  }
  if (parts.length > 0 || meaningIn(index) === 'finished') return closed('done');
  if (!index) return unknown(t('This audit has no index and no findings.'), topOf(location.path));
  const at = statusPlace(index);
  const next = isScanned(index)
    ? personStep('close', t('Close the audit'), t('It lists no findings, and is not closed'), at)
    : agentStep('scan', t('Scan'), t('Its scope is not scanned yet'), at);
  return { phase: 'open', next };
}

/** A new index names its scope, and leaves the assessment to the scan. */
function isScanned(index: Source): boolean {
  const assessment = findSection(
    scanSections(index.text, index.frontmatter.bodyStart),
    INDEX.assessment.known,
  );
  return assessment ? hasProse(index.text, assessment.start, assessment.end) : hasContent(index);
}

function partOf(unit: AuditUnit, finding: Finding, superseded: boolean): Item {
  const { location } = unit;
  const { name, source, at, status } = finding;
  const meaning = meaningOf(status);
  const promoted = promotedTo(finding);
  const found =
    meaning === 'finished'
      ? closed('done')
      : meaning === 'dropped' || superseded
        ? closed('dropped')
        : { phase: 'open', next: stepFor(unit, finding) };
  const { phase, next } = unlessObstructed(found, [source]);
  return {
    id: `finding/${location.name}/${name}`,
    kind: 'finding',
    name,
    root: location.root,
    path: source.path,
    title: finding.title ?? name,
    phase,
    next,
    at,
    status,
    date: dateOf(location.name),
    severity: finding.severity && oneLine(finding.severity),
    parent: `audit/${location.name}`,
    // One written in the index has no file of its own.
    documents: finding.section ? [] : [{ path: source.path, role: 'finding', isFolder: false }],
    links: promoted === undefined ? undefined : [promoted],
    problems: [],
  };
}
