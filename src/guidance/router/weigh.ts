import { WORKFLOW_NAMES, type WorkflowName } from './names';
import { matchesOf, occurs, type Signal } from './phrases';
import { says, type Clause, type Sentence } from './sentence';
import { CONDITION_AFTER, CONDITION_BEFORE, DENIAL, SIGNALS } from './vocabulary';

const IN_A_CONDITION = 0.4;
const UNDER_AN_ORDER = 0.4;
const BESIDE_AN_ORDER = 0.65;
const IN_A_LATER_CLAUSE = 0.85;
/** An order this heavy also rules the clauses around it. */
const EXPLICIT = 6;
/** The words of a lighter signal would explain nothing to the person. */
const TELLING = 3;

export interface Score {
  readonly workflow: WorkflowName;
  readonly points: number;
  /** The words of the request that speak for it, the weightiest first. */
  readonly cues: readonly string[];
}

interface Hit {
  readonly signal: Signal;
  readonly clause: number;
  /** Where its words start in the clause. */
  readonly at: number;
  readonly words: string;
  readonly weight: number;
}

/** The workflows that anything in the sentence speaks for, the likeliest first. */
export function weigh(sentence: Sentence): Score[] {
  const hits = SIGNALS.flatMap((signal) => hitsOf(signal, sentence));
  const orders = hits.filter(({ signal }) => signal.role === 'order');
  const weighed = hits
    .map((hit) => ({ ...hit, weight: hit.weight * shareLeft(hit, orders) }))
    .sort((a, b) => b.weight - a.weight);
  return WORKFLOW_NAMES.map((workflow) => scoreOf(workflow, weighed))
    .filter(({ points }) => points > 0)
    .sort((a, b) => b.points - a.points);
}

/** Each further signal counts half as much, so that many faint ones do not outvote a plain one. */
function scoreOf(workflow: WorkflowName, hits: readonly Hit[]): Score {
  const own: Hit[] = [];
  for (const hit of hits)
    if (hit.signal.for.includes(workflow) && !own.some((counted) => repeats(hit, counted))) own.push(hit);
  return {
    workflow,
    points: own.reduce((sum, { weight }, index) => sum + weight / 2 ** index, 0),
    cues: own.filter(({ signal }) => signal.weight >= TELLING).map(({ words }) => words),
  };
}

/** Each signal counts once, and so does each word. */
function repeats(a: Hit, b: Hit): boolean {
  const overlap = a.at < b.at + b.words.length && b.at < a.at + a.words.length;
  // What several workflows share does not use up the words that tell them apart.
  const isAlike = a.signal.for.length === b.signal.for.length;
  return a.signal === b.signal || (a.clause === b.clause && overlap && isAlike);
}

function hitsOf(signal: Signal, sentence: Sentence): Hit[] {
  const hits = sentence.clauses.flatMap((clause, index) => hitsIn(signal, clause, index));
  if (hits.length === 0 || (signal.with !== undefined && !says(sentence, signal.with))) return [];
  return signal.unless !== undefined && says(sentence, signal.unless) ? [] : hits;
}

function hitsIn(signal: Signal, { text, core }: Clause, clause: number): Hit[] {
  const weight = signal.weight * (clause > 0 && signal.weight < EXPLICIT ? IN_A_LATER_CLAUSE : 1);
  return [...new Set([core, text])].flatMap((form) =>
    matchesOf(signal.phrases, form).flatMap(({ 0: words, index }) => {
      const before = text.slice(0, text.lastIndexOf(form) + index);
      if (occurs(DENIAL, before.trimEnd())) return [];
      const supposed =
        signal.role === 'symptom' &&
        (occurs(CONDITION_BEFORE, before.trimEnd()) ||
          occurs(CONDITION_AFTER, form.slice(index + words.length)));
      return [
        {
          signal,
          clause,
          at: before.length,
          words: words.trim(),
          weight: weight * (supposed ? IN_A_CONDITION : 1),
        },
      ];
    }),
  );
}

function shareLeft({ signal, clause }: Hit, orders: readonly Hit[]): number {
  if (signal.role === 'order') return 1;
  const isOwn = (order: Hit): boolean => order.signal.for.some((name) => signal.for.includes(name));
  if (orders.some((order) => order.clause === clause && isOwn(order))) return 1;
  const rivals = orders.filter((order) => !isOwn(order));
  if (rivals.some((order) => order.clause === clause)) return UNDER_AN_ORDER;
  return rivals.some((order) => order.signal.weight >= EXPLICIT) ? BESIDE_AN_ORDER : 1;
}
