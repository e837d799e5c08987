// What `init` prints: first what it found, then what it did.
import { t } from '@vscode/l10n';
import type { Choices, SetUpPlan } from '../../guidance/onboarding/set-up';
import { NEWEST_ROOT, type Survey } from '../../guidance/onboarding/survey';
import { warningsFor } from '../../guidance/onboarding/warnings';
import { oneLine } from '../../text/display';
import { confidenceLabel, destinationOf, kindLabel } from '../../workflows/onboarding/placement';
import { situationLabel } from '../../workflows/onboarding/situation';
import type { Snapshot } from '../../workspace/snapshot';
import { styled } from '../terminal';

const MOST_LISTED = 30;

export function describeSurvey(snapshot: Snapshot, survey: Survey, { moves, rename }: Choices): string {
  const { situation, reason, root, loose } = survey;
  const documents = (situation === 'loose' ? loose : []).flatMap((document) => {
    const chosen = moves.find(({ path }) => path === document.path);
    const placement = chosen ?? document;
    return [
      `  [${chosen ? 'x' : ' '}] ${oneLine(document.path)} → ${oneLine(destinationOf(root, placement))}`,
      styled(
        'dim',
        `      ${kindLabel(placement.kind)} · ${confidenceLabel(document.confidence)} · ${oneLine(document.reason)}`,
      ),
    ];
  });
  const warnings = warningsFor(snapshot, survey, rename ? NEWEST_ROOT : root).map((warning) =>
    styled('yellow', `! ${oneLine(warning)}`),
  );
  const heading = t('{0}: {1}', styled('bold', situationLabel(situation)), reason);
  return [heading, ...documents, ...warnings].join('\n');
}

export function surveyJson(snapshot: Snapshot, survey: Survey): Readonly<Record<string, unknown>> {
  const { situation, reason, root, loose } = survey;
  return {
    situation,
    reason,
    root,
    documents: loose.map((document) => ({
      file: document.path,
      kind: document.kind,
      destination: destinationOf(root, document),
      confidence: document.confidence,
      reason: document.reason,
    })),
    warnings: warningsFor(snapshot, survey, situation === 'older' ? NEWEST_ROOT : root),
  };
}

export function describeReport(
  { report, changes }: SetUpPlan,
  reminders: readonly string[],
  dryRun: boolean,
): string {
  const list = (heading: string, lines: readonly string[], most = Infinity): string[] =>
    lines.length === 0
      ? []
      : [
          styled('bold', t('{0} ({1})', heading, lines.length)),
          ...lines.slice(0, most).map((line) => `  ${oneLine(line)}`),
          ...(lines.length > most ? [`  ${t('and {0} more, which --json lists', lines.length - most)}`] : []),
        ];
  return [
    ...(dryRun ? [t('This is what would be done.')] : []),
    ...list(t('Created'), report.created),
    ...list(
      t('Moved'),
      report.moved.map(({ from, to }) => `${from} → ${to}`),
    ),
    ...list(t('Links and paths updated'), report.updated, MOST_LISTED),
    ...list(t('Refreshed'), report.refreshed),
    ...list(
      t('Left as it was'),
      report.left.map(({ file, reason }) => `${file}: ${reason}`),
      MOST_LISTED,
    ),
    ...reminders,
    ...(report.prompt === undefined ? [] : [t('Tell your agent:'), `  ${report.prompt}`]),
    dryRun || changes.length === 0 ? t('Nothing was changed.') : t('Done. "stablehand undo" takes it back.'),
  ].join('\n');
}
