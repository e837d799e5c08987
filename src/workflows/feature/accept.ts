import { t } from '@vscode/l10n';
import { truncate } from '../../text/display';
import { createFile, planOf, refuse, type FileChange, type Plan, type Refusal } from '../../workspace/plan';
import type { Source } from '../../workspace/source';
import { Progress } from '../checklist/progress';
import { labelOf } from '../checklist/read';
import { gateOn } from '../common/approval';
import { changeDocument, setsStatus } from '../common/change-document';
import { statusOf } from '../common/document';
import { newDocumentPath } from '../common/root-style';
import { Unit } from '../common/unit';
import { statusWord } from '../common/vocabulary';
import { writeBack } from '../roadmap/write-back';
import type { Request } from '../workflow';
import { completeReport, newReport, recordedIn } from './acceptance-report';
import { FEATURE_ROLES, type FeatureUnit } from './roles';

/** The reader offers this gate only once every step is done and every check passed. It takes the answer `leftOpen`. */
export function acceptFeature(request: Request): Plan | Refusal {
  const { snapshot, item } = request;
  const unit = Unit.of(snapshot, item, FEATURE_ROLES);
  const design = unit.get('design');
  const record = recordOf(unit);
  const roadmap = writeBack(snapshot, item, [design, unit.get('intent'), record], 'done');

  const advice = [...roadmap.advice];
  const status = statusWord(statusOf(record) ?? 'draft');
  if (status !== 'draft') advice.push(t('The acceptance report says "{0}".', status));
  if (!item.checks?.total) advice.push(t('This feature has no checks.'));
  const gate = gateOn([design, unit.get('checklist'), record], t('Accept'), advice);
  return planOf({ title: t('Accept {0}', item.name), gate }, [
    writeRecord(request, unit),
    ...roadmap.changes,
  ]);
}

/** Names the check that acceptance waits for, a failed one first. */
export function unpassedCheck({ snapshot, item }: Request): Refusal | undefined {
  const progress = Progress.of(Unit.of(snapshot, item, FEATURE_ROLES).get('checklist'));
  const checks = progress?.entries.checks ?? [];
  const check =
    checks.find(({ state }) => state === 'failed') ?? checks.find(({ state }) => state === 'pending');
  if (!progress || !check) return undefined;
  const [number, label] = [checks.indexOf(check) + 1, truncate(labelOf(check), 60)];
  const message =
    check.state === 'failed'
      ? t('Acceptance needs every check passed, and check {0} failed: {1}', number, label)
      : t('Acceptance needs every check passed, and check {0} is pending: {1}', number, label);
  return refuse(message, progress.source.placeAt(check.start));
}

/** The document that acceptance completes, if there is one yet. */
export function recordOf(unit: FeatureUnit): Source | undefined {
  return unit.get('acceptance') ?? (unit.get('design') ? undefined : unit.get('ff-note'));
}

function writeRecord(
  { snapshot, item, settings, answers }: Request,
  unit: FeatureUnit,
): FileChange | Refusal | undefined {
  const recorded = recordedIn(unit, settings, answers.leftOpen);
  const record = recordOf(unit);
  if (record) {
    const bodyEdits = completeReport(record, recorded);
    const description =
      recorded.groups.length > 0
        ? t('set status to passed, and add the checks below its text')
        : setsStatus('passed');
    return changeDocument(record, { fields: { status: 'passed' }, bodyEdits, description });
  }
  const path = newDocumentPath(unit, 'acceptance.md');
  return createFile(
    snapshot,
    path,
    newReport(item.name, recorded),
    t('create, listing the checks that passed'),
  );
}
