// The notation of the vocabulary. English and Chinese share each list, since people mix them in one sentence.
import type { WorkflowName } from './names';

/** The source of a regular expression, which can stand inside another. */
export type Phrases = string;

export interface Signal {
  /** Several where the words cannot tell them apart. */
  readonly for: readonly WorkflowName[];
  /** 7 and more names the workflow, 5 is plain, 3 is likely, and 2 counts only where nothing else does. */
  readonly weight: number;
  /**
   * An `order` says what is to be done, so that the rest of its clause is only its subject: "add an error page".
   * A `symptom` counts for little inside a condition: "retry when the upload fails".
   */
  readonly role?: 'order' | 'symptom';
  readonly phrases: Phrases;
  /** These must also occur somewhere in the request. */
  readonly with?: Phrases;
  /** These must not. */
  readonly unless?: Phrases;
}

const PREPOSITION = '(?:to|in|into|for|on|of|from|with|at|that|which|when|and) ';
const NOT_INSIDE_A_WORD = "(?!(?<=[a-z0-9_])[a-z0-9_]|(?<=n)'t)";

/**
 * Each line is a regular expression in lower case that matches whole words. `^` and `$` are the ends of a clause,
 * `…` is any stretch of it, and ` ~ ` is a few English words that hold no preposition.
 */
export function phrases(lines: string): Phrases {
  const alternatives = lines
    .trim()
    .replace(/\s*\n\s*/g, '|')
    .replaceAll(' ~ ', ` (?:(?!${PREPOSITION})[^ ]+ ){0,4}?`)
    .replaceAll('…', '.{0,60}?')
    .replace(/\((?!\?)/g, '(?:');
  return `(?:${alternatives})`;
}

const compiled = new Map<Phrases, RegExp>();

export function matchesOf(wanted: Phrases, text: string): RegExpExecArray[] {
  return [...text.matchAll(patternOf(wanted))];
}

export function occurs(wanted: Phrases, text: string): boolean {
  return text.search(patternOf(wanted)) >= 0;
}

export function patternOf(wanted: Phrases): RegExp {
  const pattern = compiled.get(wanted) ?? RegExp(NOT_INSIDE_A_WORD + wanted + NOT_INSIDE_A_WORD, 'g');
  compiled.set(wanted, pattern);
  return pattern;
}
