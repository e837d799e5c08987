// An approval report: a question that an agent has stopped to ask.
import { t } from '@vscode/l10n';
import { truncate } from '../../text/display';
import { plainText } from '../../text/markdown/inline';
import { findSection, type Section } from '../../text/markdown/sections';
import { nodeAt, textAt, type YamlMap } from '../../text/yaml/nodes';
import type { Source } from '../../workspace/source';
import { optionsIn, type ApprovalOption } from './approval-options';
import { statusOf } from './document';
import { statusWord } from './vocabulary';

/** An entry of the `approvals` map. */
export interface Decision {
  readonly name: string;
  /** As written. */
  readonly status: string;
  readonly pending: boolean;
  /** The map and the key that hold its status. */
  readonly holder: readonly [map: YamlMap, key: string];
}

export interface ApprovalReport {
  readonly question: Section | undefined;
  /** The question as one line. */
  readonly summary: string;
  readonly optionsSection: Section | undefined;
  readonly options: readonly ApprovalOption[];
  readonly recommendation: Section | undefined;
  readonly decisions: readonly Decision[];
}

const QUESTION =
  /^(?:decisions? (?:needed|required|requested)|pending decision|questions?\b|decision(?:$|[:：])|需要.*(?:决[策定]|确认)|待.{0,8}(?:决[策定]|确认|批准)|决策(?:事项|请求|点)?$|问题$)/i;
const OPTIONS = /^(?:options\b|choices|alternatives|(?:可选|备选|候选)(?:项|方案)|选项$|方案$)/i;
const RECOMMENDATION = /^(?:recommend|推荐|建议)/i;
export const HISTORY = /^(?:decision (?:history|log)|history|(?:决策|审批)(?:历史|记录))/i;

export function isPending(report: Source): boolean {
  const status = statusOf(report);
  return status === undefined ? decisionsIn(report).some(({ pending }) => pending) : isPendingWord(status);
}

function isPendingWord(written: string): boolean {
  return /^(?:pending|待)/.test(statusWord(written));
}

export function decisionsIn(report: Source): Decision[] {
  const approvals = nodeAt(report.data, 'approvals');
  if (approvals?.kind !== 'map') return [];
  return [...approvals.fields].map(([name, { value }]) => {
    const holder = value.kind === 'map' ? ([value, 'status'] as const) : ([approvals, name] as const);
    const status = textAt(holder[0], holder[1]) ?? '';
    return { name, status, pending: isPendingWord(status), holder };
  });
}

export function readApprovalReport(report: Source): ApprovalReport {
  const [question, optionsSection, recommendation] = [QUESTION, OPTIONS, RECOMMENDATION].map((title) =>
    findSection(report.sections, title),
  );
  const lead = (question ?? report).blocks.find((block) => block.kind === 'paragraph');
  const advice = recommendation ? report.text.slice(recommendation.start, recommendation.end) : '';
  return {
    question,
    summary: lead ? truncate(plainText(lead.text), 300) : t('The agent asks for a decision.'),
    optionsSection,
    options: optionsSection ? optionsIn(report.text, optionsSection, advice) : [],
    recommendation,
    decisions: decisionsIn(report),
  };
}
