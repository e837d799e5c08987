import { t } from '@vscode/l10n';
import { advance } from '../../../guidance/actions';
import { phaseLabel } from '../../../guidance/labels';
import type { AcceptState, Evidence, Reason, ShownGroup, Standing } from '../../../pages/accept';
import { oneLine } from '../../../text/display';
import { groupBySource } from '../../../workflows/checklist/groups';
import { entryRefs } from '../../../workflows/checklist/mark';
import { Progress } from '../../../workflows/checklist/progress';
import { remarkOf } from '../../../workflows/checklist/read';
import { hasContent, meaningIn, statusOf } from '../../../workflows/common/document';
import { Unit } from '../../../workflows/common/unit';
import { isApproved, statusWord } from '../../../workflows/common/vocabulary';
import { recordOf } from '../../../workflows/feature/accept';
import { recordedIn, recordText } from '../../../workflows/feature/acceptance-report';
import { FEATURE_ROLES, type FeatureUnit } from '../../../workflows/feature/roles';
import type { Source } from '../../../workspace/source';
import type { Target } from '../../projects/open-project';
import { previewOf } from '../acting';
import { excerptOf } from '../subject';

export function acceptState(target: Target): AcceptState {
  const { project, item } = target;
  const unit = Unit.of(project.snapshot(), item, FEATURE_ROLES);
  const progress = Progress.of(unit.get('checklist'));
  return {
    name: item.name,
    title: item.title,
    files: [unit.get('design'), progress?.source].flatMap((source) => source?.path ?? []),
    groups: progress ? groupsOf(progress) : [],
    evidence: [
      evidenceIn(unit.get('design-review'), t('Design review')),
      evidenceIn(unit.get('review'), t('Code review')),
      evidenceIn(unit.get('qa'), t('QA')),
      evidenceIn(recordOf(unit), t('Acceptance report')),
    ].flat(),
    standing: standingOf(target, unit, progress),
  };
}

function groupsOf({ source: file, entries }: Progress): ShownGroup[] {
  const refs = entryRefs(file.path, entries, 'checks');
  return groupBySource(entries.checks).map(({ title, checks }) => ({
    title,
    checks: checks.flatMap(({ entry, index, source }) => {
      const ref = refs[index];
      if (!ref) return [];
      return {
        key: `${ref.twin[0]} ${ref.label}`,
        ref,
        number: index + 1,
        line: file.placeAt(entry.start).line,
        state: entry.state,
        remark: remarkOf(entry),
        source,
        canFail: entry.written.kind !== 'task',
      };
    }),
  }));
}

function evidenceIn(source: Source | undefined, title: string): Evidence[] {
  const status = statusOf(source);
  if (!source || (status === undefined && !hasContent(source))) return [];
  const objects = meaningIn(source) === 'unfinished' && statusWord(status ?? '') !== 'draft';
  const tone = isApproved(status) ? 'pass' : objects ? 'error' : 'info';
  return [{ title, status: status && oneLine(status), tone, body: excerptOf(source) }];
}

function standingOf({ project, item }: Target, unit: FeatureUnit, progress: Progress | undefined): Standing {
  const { next } = item;
  if (item.phase === 'done') return { is: 'done' };
  if (!next) {
    const message = t('{0} is closed ({1}).', item.id, phaseLabel(item.phase));
    return { is: 'shut', reasons: [{ message, ...item.at }], waitsOn: undefined };
  }
  if (next.action !== 'accept') {
    const first = next.action === 'verify' ? [] : [{ message: next.reason, ...next.at }];
    return { is: 'shut', reasons: [...first, ...unpassed(progress)], waitsOn: next.actor ?? undefined };
  }
  const plan = advance(item, project.settings)(unit.snapshot);
  if (plan.kind !== 'plan') {
    const reason =
      plan.kind === 'refusal'
        ? { message: plan.message, ...(plan.at ?? next.at) }
        : { message: next.reason, ...next.at };
    return { is: 'shut', reasons: [reason], waitsOn: undefined };
  }
  const text = recordText(recordOf(unit), recordedIn(unit, project.settings));
  return { is: 'open', gate: previewOf(plan), record: { file: item.at.file, line: 1, text } };
}

function unpassed(progress: Progress | undefined): Reason[] {
  if (!progress?.counts.checks) return [];
  const { passed, failed, total } = progress.counts.checks;
  const open = total - passed - failed;
  const counts = [
    ['failed', failed, failed === 1 ? t('1 check failed') : t('{0} checks failed', failed)],
    ['pending', open, open === 1 ? t('1 check remains') : t('{0} checks remain', open)],
  ] as const;
  return counts.flatMap(([state, count, message]) =>
    count > 0 ? [{ message, ...progress.placeOf('checks', state) }] : [],
  );
}
