import { t } from '@vscode/l10n';
import { truncate } from '../../text/display';
import { insertAt } from '../../text/edits';
import { renderFrontmatter } from '../../text/frontmatter';
import { lineEndAt } from '../../text/lines';
import { escapeMarkdown } from '../../text/markdown/inline';
import { createFile, planOf, refuse, type FileChange, type Plan, type Refusal } from '../../workspace/plan';
import { Progress } from '../checklist/progress';
import { detailOf, labelOf } from '../checklist/read';
import { gateOn } from '../common/approval';
import { changeDocument, setsStatus } from '../common/change-document';
import { hasContent, statusOf } from '../common/document';
import { languageFor, newDocumentPath } from '../common/root-style';
import type { Wording } from '../common/template';
import { Unit } from '../common/unit';
import { statusWord } from '../common/vocabulary';
import { writeBack } from '../roadmap/write-back';
import type { Language, Request } from '../workflow';
import { FEATURE_ROLES, type FeatureUnit } from './roles';

const WORDS = {
  title: { zh: '验收报告', en: 'acceptance' },
  accepted: { zh: '验收日期：', en: 'Accepted on ' },
  checks: { zh: '已通过的核对项', en: 'Checks passed' },
} as const satisfies Record<string, Wording>;

/** The reader offers this gate only once every step is done and every check passed. */
export function acceptFeature(request: Request): Plan | Refusal {
  const { snapshot, item } = request;
  const unit = Unit.of(snapshot, item, FEATURE_ROLES);
  const design = unit.get('design');
  const record = unit.get('acceptance') ?? (design ? undefined : unit.get('ff-note'));
  const roadmap = writeBack(snapshot, item, [design, unit.get('intent'), record], 'done');

  const advice = [...roadmap.advice];
  const status = statusWord(statusOf(record) ?? 'draft');
  if (status !== 'draft') advice.push(t('The acceptance report says "{0}".', status));
  if (!item.checks?.total) advice.push(t('This feature has no checks.'));
  const gate = gateOn([design, unit.get('checklist'), record], t('Accept'), advice);
  return planOf({ title: t('Accept {0}', item.name), gate }, [
    writeRecord(request, unit, record?.path),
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

function writeRecord(
  { snapshot, item, settings }: Request,
  unit: FeatureUnit,
  path: string | undefined,
): FileChange | Refusal | undefined {
  const language = languageFor(unit, settings);
  const body = recordedChecks(unit, language, settings.today);
  if (path === undefined) {
    const fields = { doc_type: 'feature-acceptance', feature: item.name, status: 'passed' };
    const text = `${renderFrontmatter(fields)}# ${escapeMarkdown(item.name)} ${WORDS.title[language]}\n\n${body}`;
    return createFile(
      snapshot,
      newDocumentPath(unit, 'acceptance.md'),
      text,
      t('create, listing the checks that passed'),
    );
  }
  const record = snapshot.source(path);
  const addition = insertAt(record.text.length, `\n${body}`.replaceAll('\n', lineEndAt(record.text)));
  const bodyEdits = hasContent(record) ? [] : [addition];
  return changeDocument(record, {
    fields: { status: 'passed' },
    bodyEdits,
    description: setsStatus('passed'),
  });
}

/** Only what the checklist records: the report must not claim a verification that nobody made. */
function recordedChecks(unit: FeatureUnit, language: Language, today: string): string {
  const lines = (Progress.of(unit.get('checklist'))?.entries.checks ?? []).map((check) => {
    const source = detailOf(check, 'source');
    return `- [x] ${escapeMarkdown(source ? `${labelOf(check)} (${source})` : labelOf(check))}\n`;
  });
  const checks = lines.length > 0 ? `\n## ${WORDS.checks[language]}\n\n${lines.join('')}` : '';
  return `${WORDS.accepted[language]}${today}\n${checks}`;
}
