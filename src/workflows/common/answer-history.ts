// An answer in words, in the part of an approval report where agents keep and look for earlier ones.
import { hasChinese } from '../../text/display';
import type { TextEdit } from '../../text/edits';
import { escapeMarkdown } from '../../text/markdown/inline';
import { findSection } from '../../text/markdown/sections';
import { escapeUserText } from '../../text/markdown/user-text';
import type { Source } from '../../workspace/source';
import type { Language, Settings } from '../workflow';
import { appendBefore } from './append';
import type { ApprovalOption } from './approval-options';
import { HISTORY, type Decision } from './approval-report';
import { languageOf } from './root-style';
import type { Wording } from './template';

type Verdict = 'approved' | 'rejected';

export interface Answer {
  /** Of the whole report, which is pending while one of its decisions is. */
  readonly status: Verdict | 'pending';
  readonly option: ApprovalOption | undefined;
  readonly decided: readonly (readonly [Decision, Verdict])[];
  readonly comment: string;
}

const WORDS = {
  history: { zh: '## 决策记录', en: '## Decision History' },
  approved: { zh: '：owner 已批准（approved）。', en: ': The owner approved.' },
  rejected: { zh: '：owner 已拒绝（rejected）。', en: ': The owner rejected.' },
  each: { zh: '：owner 逐项答复如下。', en: ': The owner answered each decision below.' },
  option: { zh: '所选项：', en: 'Option chosen: ' },
  comment: { zh: '意见：', en: 'Comment:' },
} as const satisfies Record<string, Wording>;

export function historyEdit(report: Source, answer: Answer, settings: Settings): TextEdit {
  // These reports often have English headings over Chinese text.
  const language = settings.language ?? (hasChinese(report.body) ? 'zh' : 'en');
  const entry = entryText(answer, settings.today, language);
  const history = findSection(report.sections, HISTORY);
  if (!history)
    return appendBefore(
      report,
      report.text.length,
      `${WORDS.history[languageOf(report) ?? language]}\n\n${entry}`,
    );
  return appendBefore(report, history.end, entry, history.blocks.at(-1)?.kind === 'list' ? '\n' : '\n\n');
}

function entryText({ status, option, decided, comment }: Answer, today: string, language: Language): string {
  const said = escapeUserText(comment);
  return [
    `- ${today}${WORDS[status === 'pending' || decided.length > 1 ? 'each' : status][language]}`,
    ...(option ? [`  - ${WORDS.option[language]}${option.key}. ${escapeMarkdown(option.label)}`] : []),
    ...decided.map(([{ name }, verdict]) => `  - ${escapeMarkdown(name)}: ${verdict}`),
    ...(said === '' ? [] : [`  - ${WORDS.comment[language]}`, said.replace(/^(?=.)/gm, '    ')]),
  ].join('\n');
}
