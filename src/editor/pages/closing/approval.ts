import { t } from '@vscode/l10n';
import { advance } from '../../../guidance/actions';
import { answeredPrompt } from '../../../guidance/closing';
import {
  approvalRequests,
  type ApprovalContract,
  type ApprovalState,
  type Chosen,
} from '../../../pages/approval';
import type { Excerpt } from '../../../pages/protocol';
import { sha256 } from '../../../text/digest';
import { findSection, type Section } from '../../../text/markdown/sections';
import { answerChoices, DECISION, decisionChoices } from '../../../workflows/common/answer';
import { HISTORY, readApprovalReport } from '../../../workflows/common/approval-report';
import { statusOf } from '../../../workflows/common/document';
import type { Answers } from '../../../workflows/workflow';
import { documentPath } from '../../../workspace/item';
import { refuse, type Refusal } from '../../../workspace/plan';
import type { Source } from '../../../workspace/source';
import { sendPrompt } from '../../agent';
import type { Target } from '../../projects/open-project';
import { passGate, previewOf, refusalIn } from '../acting';
import type { Page } from '../page';
import { excerptOf, slugIn, withTarget } from '../subject';

export const approvalPage: Page<ApprovalContract> = {
  name: 'approval',
  requests: approvalRequests,
  title: (context) => t('Answer {0}', slugIn(context)),
  state: (context) => withTarget(context, approvalState),
  handlers: {
    preview: (context, choice) =>
      withTarget(context, ({ project, item }) => {
        if (item.next?.action !== 'answer') return undefined;
        const plan = advance(item, project.settings, answersOf(choice))(project.snapshot());
        return plan.kind === 'plan' ? previewOf(plan) : plan.kind === 'refusal' ? plan : undefined;
      }),
    answer: (context, { choice, comment, subject }) =>
      withTarget(context, async ({ project, item }) => {
        const action = advance(item, project.settings, { ...answersOf(choice), comment });
        return refusalIn(await passGate(context, action, subject));
      }),
    sendToAgent: (context) =>
      withTarget(context, async ({ project, item }) => {
        const prompt = answeredPrompt(item, documentPath(item, 'approval-report') ?? item.path);
        await sendPrompt({ folder: project.folder, name: item.name, prompt });
        return undefined;
      }),
  },
};

function answersOf({ answer, decisions }: Chosen): Answers {
  const each = Object.entries(decisions).map(([name, verdict]) => [DECISION + name, verdict] as const);
  return { answer, ...Object.fromEntries(each) };
}

function approvalState({ project, item }: Target): ApprovalState | Refusal {
  const file = documentPath(item, 'approval-report');
  if (file === undefined) return refuse(t('{0} has no approval report.', item.id));
  const source = project.snapshot().source(file);
  const report = readApprovalReport(source);
  const { question, optionsSection, recommendation, decisions } = report;
  const pending = item.next?.action === 'answer';
  const open = decisions.filter((decision) => decision.pending).map(({ name }) => name);
  const choices = answerChoices(report);

  const asking = question ? [question, optionsSection, recommendation] : [];
  const leading = (pending ? asking : [findSection(source.sections, HISTORY)]).filter(
    (each) => each !== undefined,
  );
  return {
    name: item.name,
    title: item.title,
    file,
    status: statusOf(source),
    reason: source.field('reason'),
    pending,
    asked: sha256(JSON.stringify([report.summary, choices, open])),
    revision: sha256(source.text),
    ...split(source, leading),
    choices,
    decisions: open.length > 1 ? open : [],
    decisionChoices: decisionChoices(),
    settled: decisions.filter((decision) => !decision.pending).map(({ name, status }) => ({ name, status })),
  };
}

/** All of the text below the title, with the `leading` sections first. Without any, the whole of it leads. */
function split(source: Source, leading: readonly Section[]): Pick<ApprovalState, 'lead' | 'rest'> {
  const [first] = source.blocks;
  let start = first?.kind === 'heading' && first.level === 1 ? first.end : source.frontmatter.bodyStart;
  if (leading.length === 0) return { lead: [excerptOf(source, start)], rest: [] };
  const outer = leading.filter(
    ({ heading }) => !leading.some((each) => each.start <= heading.start && heading.start < each.end),
  );
  const rest: Excerpt[] = [];
  for (const { heading, end } of outer.toSorted((a, b) => a.start - b.start)) {
    rest.push(excerptOf(source, start, heading.start));
    start = end;
  }
  return {
    lead: outer.map(({ heading, end }) => excerptOf(source, heading.start, end)),
    rest: [...rest, excerptOf(source, start)].filter(({ text }) => text.trim() !== ''),
  };
}
