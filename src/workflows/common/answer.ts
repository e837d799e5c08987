// The gate that answers an approval report. It never suggests an answer, so none is taken unasked.
import { t } from '@vscode/l10n';
import { oneLine, truncate } from '../../text/display';
import { inClauses, inList } from '../../text/phrases';
import { setFields } from '../../text/yaml/write';
import { planOf, refuse, refuseUnsafeEdit, type Plan, type Refusal } from '../../workspace/plan';
import { topOf } from '../../workspace/problem';
import { Source } from '../../workspace/source';
import type { Answers, Choice, Question, Request } from '../workflow';
import { historyEdit, type Answer } from './answer-history';
import { gateOn } from './approval';
import { decisionsIn, readApprovalReport, type ApprovalReport, type Decision } from './approval-report';
import { changeDocument } from './change-document';

/** With a decision's name after it, the key of the answer to that decision. */
export const DECISION = 'decision:';
/** The `answer` that picks no option, and leaves it to the decisions. */
const EACH = 'each';

/** Takes `answer` (approved, rejected or an option's key), one answer for each decision, and `comment`. */
export function answerApproval({ snapshot, item, settings, answers }: Request): Plan | Refusal | Question {
  const source = snapshot.source(item.next?.at.file ?? item.at.file);
  const report = readApprovalReport(source);
  const answer = answerFrom(report, answers);
  if ('kind' in answer)
    return answer.kind === 'refusal' ? refuse(answer.message, topOf(source.path)) : answer;

  const { status, option, decided } = answer;
  const edits = decided.flatMap(([{ holder }, verdict]) =>
    setFields(source.text, holder[0], { [holder[1]]: verdict }),
  );
  const said = [
    ...(option ? [t('option {0}', option.key)] : []),
    ...decided.map(([{ name }, verdict]) => `${oneLine(name)}: ${verdict}`),
  ];
  const change = changeDocument(source, {
    fields: status === 'pending' ? {} : { status },
    bodyEdits: [...edits, historyEdit(source, answer, settings)],
    description: inClauses([
      status === 'pending' ? t('stays pending') : t('set status to {0}', status),
      said.length > 0 ? t('record {0}', inList(said)) : t('record the answer'),
    ]),
  });
  if (change?.kind === 'change' && change.after && !holds(new Source(source.path, change.after), answer))
    return refuseUnsafeEdit(source.placeOf('approvals'));

  const unchosen = status === 'approved' && !option && report.options.length > 1;
  const gate = gateOn([source], t('Record Answer'), unchosen ? [t('None of its options is chosen.')] : []);
  return planOf({ title: t('Answer the question on {0}', item.name), gate }, [change]);
}

/** What may be given as `answer`. None where several decisions wait and the report offers no option. */
export function answerChoices({ options, decisions }: ApprovalReport): Choice[] {
  const offered = options.map(({ key, label, recommended }) => ({
    value: key,
    label: `${key}. ${truncate(label, 240)}`,
    detail: recommended ? t('The agent recommends this') : undefined,
  }));
  if (decisions.filter(({ pending }) => pending).length > 1)
    return options.length === 0
      ? []
      : [...offered, { value: EACH, label: t('None of these: only answer each decision') }];
  return options.length === 0
    ? verdicts()
    : [...offered, { value: 'rejected', label: t('None of these: reject') }];
}

export function decisionChoices(): Choice[] {
  return [...verdicts(), { value: 'pending', label: t('Decide later') }];
}

function verdicts(): Choice[] {
  return [
    { value: 'approved', label: t('Approve') },
    { value: 'rejected', label: t('Reject') },
  ];
}

function answerFrom(report: ApprovalReport, answers: Answers): Answer | Question | Refusal {
  const open = report.decisions.filter(({ pending }) => pending);
  const named = Object.keys(answers).flatMap((key) =>
    key.startsWith(DECISION) ? [key.slice(DECISION.length)] : [],
  );
  const stranger = named.find((name) => !open.some((decision) => decision.name === name));
  if (stranger !== undefined) return refuse(t('No decision called "{0}" is pending.', oneLine(stranger)));

  const choices = answerChoices(report);
  const given = answers.answer?.toLowerCase();
  if (given === undefined && named.length === 0 && choices.length > 0)
    return { kind: 'question', key: 'answer', prompt: report.summary, choices };
  const option = report.options.find(({ key }) => key.toLowerCase() === given);
  const stated = given === 'approved' || given === 'rejected' ? given : undefined;
  if (given !== undefined && !option && !stated && !(given === EACH && open.length > 1)) {
    const known = inList(['approved', 'rejected', ...report.options.map(({ key }) => key)]);
    return refuse(t('"{0}" is no answer to this question. Give one of: {1}.', oneLine(given), known));
  }

  const verdict = stated ?? (option && (option.rejects ? 'rejected' : 'approved'));
  // An option cannot say which of several decisions it settles.
  const decided = decide(open, answers, open.length > 1 ? stated : verdict);
  if ('kind' in decided) return decided;
  if (open.length > 0 && decided.length === 0) return refuse(t('No decision is answered.'));
  const rejected = verdict === 'rejected' || decided.some(([, each]) => each === 'rejected');
  const status = decided.length < open.length ? 'pending' : rejected ? 'rejected' : 'approved';
  return { status, option, decided, comment: answers.comment ?? '' };
}

function decide(
  open: readonly Decision[],
  answers: Answers,
  otherwise: string | undefined,
): Answer['decided'] | Question {
  const decided: Answer['decided'][number][] = [];
  for (const decision of open) {
    const key = DECISION + decision.name;
    const verdict = answers[key] ?? otherwise;
    if (verdict === 'approved' || verdict === 'rejected') decided.push([decision, verdict]);
    else if (verdict !== 'pending')
      return {
        kind: 'question',
        key,
        prompt: t('Do you approve "{0}"?', oneLine(decision.name)),
        choices: decisionChoices(),
      };
  }
  return decided;
}

function holds(written: Source, { decided }: Answer): boolean {
  const statuses = new Map(decisionsIn(written).map(({ name, status }) => [name, status]));
  return decided.every(([{ name }, verdict]) => statuses.get(name) === verdict);
}
