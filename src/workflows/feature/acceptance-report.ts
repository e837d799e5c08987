// The report holds only what was recorded: it must not claim a verification that nobody made.
import type { TextEdit } from '../../text/edits';
import { renderFrontmatter } from '../../text/frontmatter';
import { escapeMarkdown } from '../../text/markdown/inline';
import { findSection } from '../../text/markdown/sections';
import { escapeUserText } from '../../text/markdown/user-text';
import type { Source } from '../../workspace/source';
import { groupBySource, type CheckGroup, type GroupedCheck } from '../checklist/groups';
import { Progress } from '../checklist/progress';
import { labelOf, remarkOf } from '../checklist/read';
import { appendBefore } from '../common/append';
import { hasContent } from '../common/document';
import { languageFor } from '../common/root-style';
import type { Wording } from '../common/template';
import type { Language, Settings } from '../workflow';
import type { FeatureUnit } from './roles';

const WORDS = {
  title: { zh: '验收报告', en: 'acceptance' },
  accepted: { zh: '验收日期：', en: 'Accepted on ' },
  checks: { zh: '## 已通过的核对项', en: '## Checks passed' },
  other: { zh: '其他', en: 'Other' },
  remark: { zh: '备注：', en: 'Remark: ' },
  leftOpen: { zh: '## 遗留', en: '## Left open' },
} as const satisfies Record<string, Wording>;

const LEFT_OPEN = /^(?:遗留|left open|leftovers?|follow-?ups?|open (?:items|issues|points))/i;

export interface Recorded {
  readonly language: Language;
  readonly today: string;
  readonly groups: readonly CheckGroup[];
  /** Markdown. */
  readonly leftOpen: string;
}

export function recordedIn(unit: FeatureUnit, settings: Settings, leftOpen = ''): Recorded {
  return {
    language: languageFor(unit, settings),
    today: settings.today,
    groups: groupBySource(Progress.of(unit.get('checklist'))?.entries.checks ?? []),
    leftOpen: escapeUserText(leftOpen),
  };
}

export function newReport(feature: string, recorded: Recorded): string {
  const fields = { doc_type: 'feature-acceptance', feature, status: 'passed' };
  const title = `# ${escapeMarkdown(feature)} ${WORDS.title[recorded.language]}`;
  return `${renderFrontmatter(fields)}${joined(title, recordText(undefined, recorded), leftOpenText(recorded))}\n`;
}

/** Only adds. What is left open joins the draft's own section for it. */
export function completeReport(draft: Source, recorded: Recorded): TextEdit[] {
  const section = recorded.leftOpen === '' ? undefined : findSection(draft.sections, LEFT_OPEN);
  const rest = joined(recordText(draft, recorded), section ? '' : leftOpenText(recorded));
  return [
    ...(section ? [appendBefore(draft, section.end, recorded.leftOpen)] : []),
    ...(rest === '' ? [] : [appendBefore(draft, draft.text.length, rest)]),
  ];
}

/** The date and the checks, as they are added to `draft` or to a new report. */
export function recordText(draft: Source | undefined, { language, today, groups }: Recorded): string {
  const date = WORDS.accepted[language] + today;
  const heading = groups.length > 0 ? WORDS.checks[language] : '';
  const lists = groups.flatMap(({ title, checks }) => [
    title === '' && groups.length === 1 ? '' : `### ${escapeMarkdown(title) || WORDS.other[language]}`,
    checks.map((check) => checkText(check, language)).join('\n'),
  ]);
  if (!draft || !hasContent(draft)) return joined(date, heading, ...lists);
  // Above the heading, the date would read as part of the draft's last section.
  return heading && joined(heading, date, ...lists);
}

function checkText({ entry, source }: GroupedCheck, language: Language): string {
  const line = `- [x] ${escapeMarkdown(source ? `${labelOf(entry)} (${source})` : labelOf(entry))}`;
  const remark = remarkOf(entry);
  return remark === '' ? line : `${line}\n  - ${WORDS.remark[language]}${escapeMarkdown(remark)}`;
}

function leftOpenText({ leftOpen, language }: Recorded): string {
  return leftOpen && joined(WORDS.leftOpen[language], leftOpen);
}

function joined(...blocks: readonly string[]): string {
  return blocks.filter((block) => block !== '').join('\n\n');
}
