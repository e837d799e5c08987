// Takes a sentence, and recommends one workflow or asks one question. It writes nothing.
import { t } from '@vscode/l10n';
import { inList, inSentences } from '../../text/phrases';
import { impactOf, type Impact } from '../../workflows/route/impact';
import { isOpen, type Item } from '../../workspace/item';
import { inboxOf } from '../inbox';
import { classify, type Pair, type Verdict } from './classify';
import { methodOf, type Method, type Situation } from './method';
import type { WorkflowName } from './names';
import { occurs } from './phrases';
import { itemsLike } from './related';
import { readSentence, type Sentence } from './sentence';
import { sizeOf, type Sizing } from './size';
import { GREETINGS } from './vocabulary';
import { describeWorkflow, introduction, questionBetween } from './wording';

const SHOWN_CUES = 2;
const LONGEST_CUE = 40;

interface Recommendation {
  readonly workflow: WorkflowName;
  readonly question?: undefined;
}

interface AskingBack {
  readonly workflow?: undefined;
  readonly question: { readonly text: string; readonly between: Pair };
}

type Answer = (Recommendation | AskingBack) & {
  readonly reason: string;
  /** Open work that the request may mean, the likeliest first. */
  readonly related: readonly Item[];
  /** For a person who has not said what they want. */
  readonly introduction?: string;
  /** A touch-up, of which no record is kept. */
  readonly isDirect?: boolean;
  /** What the request is, where setting up has to come first. */
  readonly afterwards?: WorkflowName;
};

export type Advice = Answer & {
  readonly request: string;
  readonly method: Method | undefined;
  readonly sizing: Sizing;
  readonly impact: Impact;
};

/** With `chosen`, the person has answered the question or overruled the recommendation. */
export function advise(request: string, situation: Situation, chosen?: WorkflowName): Advice {
  const sentence = readSentence(request);
  const verdict: Verdict = chosen ? { kind: 'sure', workflow: chosen, cues: [] } : classify(sentence);
  const method = methodOf(situation);
  const impact = impactOf(situation.snapshot, { text: sentence.text });
  const workflows = verdict.kind === 'sure' ? [verdict.workflow] : verdict.between;
  const sizing = sizeOf({ sentence, workflows, modules: impact.modules.length });

  const answer =
    !chosen && saysNothing(sentence) ? introduce() : answerTo(sentence, verdict, situation.items);
  const outgrows = !chosen && answer.workflow === 'feature' && sizing.size === 'orchestrator';
  const isDirect =
    sizing.isTouchUp === true && method === 'codestable' && !chosen && workflows.some(editsCode);
  const fitted = outgrows ? recommend('roadmap', [], answer.related) : isDirect ? direct(answer) : answer;
  return { ...(method ? fitted : setUpFirst(fitted)), request: request.trim(), method, sizing, impact };
}

function editsCode(workflow: WorkflowName): boolean {
  return workflow === 'feature' || workflow === 'issue' || workflow === 'refactor';
}

/** Nothing is asked back, since either answer would lead to the same edit. */
function direct(answer: Answer): Answer {
  if (answer.workflow === 'continue') return answer;
  const workflow = answer.workflow ?? answer.question.between.find(editsCode) ?? 'issue';
  const reason = t('It is too small for a report or a design, so it goes straight to your agent.');
  return { workflow, reason, related: answer.related, isDirect: true };
}

function saysNothing({ text, clauses }: Sentence): boolean {
  return clauses.length === 0 || occurs(GREETINGS, text);
}

function introduce(): Answer {
  const question = { text: t('Where do you want to start?'), between: ['feature', 'issue'] as const };
  return { question, reason: t('There is no request yet.'), related: [], introduction: introduction() };
}

function answerTo({ text }: Sentence, verdict: Verdict, items: readonly Item[]): Answer {
  const open = items.filter(isOpen);
  if (verdict.kind === 'sure' && verdict.workflow === 'continue') return resume(text, open);
  const related = itemsLike(text, open);
  if (verdict.kind === 'sure') return recommend(verdict.workflow, verdict.cues, related);
  // The bare name of open work.
  if (verdict.kind === 'clueless' && related.length > 0) return resume(text, related);

  const { between } = verdict;
  const reason =
    verdict.kind === 'torn'
      ? t('The words fit two workflows about equally well.')
      : t('The request does not say what sort of work it is.');
  return { question: { text: questionBetween(between), between }, reason, related };
}

function recommend(workflow: WorkflowName, cues: readonly string[], related: readonly Item[]): Answer {
  const shown = cues.filter((cue) => cue.length <= LONGEST_CUE).slice(0, SHOWN_CUES);
  const evidence =
    shown.length > 0 ? [t('You wrote: {0}.', inList(shown.map((cue) => t('"{0}"', cue))))] : [];
  return { workflow, reason: inSentences([describeWorkflow(workflow).reason, ...evidence]), related };
}

/** The work that is named, else the top of the Inbox. */
function resume(text: string, open: readonly Item[]): Answer {
  const named = itemsLike(text, open, 1);
  const item = named[0] ?? inboxOf(open, 'person')[0] ?? inboxOf(open, 'agent')[0];
  if (!item?.next)
    return { workflow: 'continue', reason: t('Nothing is waiting for you or your agent.'), related: [] };
  const { label, reason } = item.next;
  return named.length > 0
    ? {
        workflow: 'continue',
        reason: t('{0} is under way. Next: {1} ({2}).', item.id, label, reason),
        related: named,
      }
    : {
        workflow: 'continue',
        reason: t('{0} is at the top of the Inbox. Next: {1} ({2}).', item.id, label, reason),
        related: [item],
      };
}

function setUpFirst({ workflow, introduction }: Answer): Answer {
  const reason = t('This project has no CodeStable root yet, and every workflow keeps its files there.');
  const afterwards = workflow === 'onboard' || workflow === 'continue' ? undefined : workflow;
  return { workflow: 'onboard', reason, related: [], introduction, afterwards };
}
