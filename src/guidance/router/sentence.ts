import { occurs, patternOf, type Phrases } from './phrases';
import { CONNECTIVES, HARMLESS, LEAD_INS } from './vocabulary';

/** A pasted log says what it has to say well within this. */
const LONGEST = 1500;
const PLACEHOLDER = 'x';

export interface Clause {
  readonly text: string;
  /** Without "please", "can you", "帮我" and the like, so that it opens with its verb. */
  readonly core: string;
}

export interface Sentence {
  readonly text: string;
  readonly clauses: readonly Clause[];
}

export function readSentence(request: string): Sentence {
  const text = tidy(request);
  const clauses = text
    .replace(patternOf(HARMLESS), PLACEHOLDER)
    .replace(patternOf(CONNECTIVES), ',')
    .split(/[,;。\n]|[.:!](?= |$|\p{Script=Han})|(?<=\p{Script=Han})[.:!]|(?<=\?)| -+ |[—–]+/u)
    .map((clause) => clause.trim())
    .filter((clause) => /[\p{L}\p{N}]/u.test(clause))
    .map((clause) => ({ text: clause, core: coreOf(clause) }));
  return { text, clauses };
}

export function says({ text, clauses }: Sentence, wanted: Phrases): boolean {
  return occurs(wanted, text) || clauses.some(({ core }) => occurs(wanted, core));
}

function tidy(request: string): string {
  return request
    .slice(0, LONGEST)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[‘’]/g, "'")
    .replace(/[“”「」『』`]/g, '"')
    .replace(/"[^"\n]{1,40}"(?= ?(?:button|link|tab|menu|page|option|按钮|链接|菜单|页|功能))/g, PLACEHOLDER)
    .replaceAll('"', '')
    .replace(/\b(do|does|did|is|are|was|were|has|have|ca|wo|could|would|should)nt\b/g, "$1n't")
    .replace(/\bcan ?not\b/g, "can't")
    .replace(/\b(do|does|did|is|are|was|were|has|have|could|would|should) not\b/g, "$1n't")
    .replace(/\bwill not\b/g, "won't")
    .replace(/[^\S\n]+/g, ' ')
    .replace(/(?<=\p{Script=Han}) | (?=\p{Script=Han})/gu, '')
    .trim();
}

function coreOf(clause: string): string {
  const shorter = clause.replace(patternOf(LEAD_INS), '').trimStart();
  return shorter === clause || shorter === '' ? clause.replace(/[?~ ]+$/, '') : coreOf(shorter);
}
