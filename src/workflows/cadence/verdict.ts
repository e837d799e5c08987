// The review's verdict, and the one that its own results call for.
import { t } from '@vscode/l10n';
import { linesOf } from '../../text/lines';
import type { SessionFile } from './session';

/** From best to worst. */
const VERDICTS = ['ship', 'revise', 'block'] as const;
export type Verdict = (typeof VERDICTS)[number];

export interface StatedVerdict {
  readonly verdict: Verdict;
  readonly start: number;
}

export interface Result {
  /** The best verdict that it allows. */
  readonly allows: Verdict;
  /** As the review puts it. */
  readonly text: string;
}

const RESULT =
  /(?<![A-Z])(?:(NOT[_ ]SATISFIED|FAIL(?:ED)?|NEEDS[_ ]WORK)|(UNTESTED|PASS[_ ]WITH[_ ]WARNINGS|APPROVED[_ ]WITH[_ ]NOTES)|SATISFIED|PASS(?:ED)?|APPROVED)(?![A-Z]|_[A-Z])/g;
const FAILING =
  /(?<!\d)(\d+)[ \t]*(?:tests?[ \t]+|[个项条](?:测试|用例)?)?(?:fail(?:ing|ed|ures?)|失败)(?![:：]\s*\d)|(?:fail(?:ing|ed|ures?)|失败)[ \t]*(?:[:：][ \t]*)?(\d+)/i;
const JUDGEMENTS = [/^(?:docs alignment|文档)/i, /^(?:plan alignment|计划)/i, /^(?:code review|代码)/i];
const REGRESSION = /^(?:bugfix regression|回归)/i;

export function verdictLabel(verdict: Verdict): string {
  return { ship: t('ship'), revise: t('revise'), block: t('block') }[verdict];
}

export function statedVerdict(session: SessionFile): StatedVerdict | undefined {
  const body = session.body('Review');
  const section = session.subsection('Review', /^(?:verdict|结论|裁定)/i);
  // An early blank is no comment, so the words that it offers would be read as the answer.
  if (!body || session.textOf(section).includes('<TODO')) return undefined;
  const text = section ? section.title + session.textOf(section) : session.labelled(body, 'verdict', '结论');
  const word = /(?<![a-z])(ship|revise|block)(?:ed)?(?![a-z])/i.exec(text ?? '')?.[1]?.toLowerCase();
  const verdict = VERDICTS.find((each) => each === word);
  return verdict && { verdict, start: (section ?? body).heading.start };
}

/** The result that contradicts the verdict. A stricter verdict does so only when every result is in. */
export function contradiction(session: SessionFile, verdict: Verdict): Result | undefined {
  const textUnder = (title: RegExp): string => session.textOf(session.subsection('Review', title));
  const criteria = [...linesOf(textUnder(/^(?:success criteria|成功标准|验收标准)/i))];
  const required = [
    testResults(textUnder(/^(?:test suite|tests$|测试)/i)),
    criteria.flatMap(({ text }) => criterionResults(text)),
    // Findings that follow may quote any word.
    ...JUDGEMENTS.map((title) => resultsIn(textUnder(title)).slice(0, 1)),
  ];
  const rank = ({ allows }: Pick<Result, 'allows'>): number => VERDICTS.indexOf(allows);
  const results = [...required.flat(), ...resultsIn(textUnder(REGRESSION)).slice(0, 1)];
  const [worst] = results.sort((a, b) => rank(b) - rank(a));
  if (!worst || worst.allows === verdict) return undefined;
  const isComplete = required.every((found) => found.length > 0);
  return isComplete || rank(worst) > rank({ allows: verdict }) ? worst : undefined;
}

function resultsIn(text: string): Result[] {
  return Array.from(text.replaceAll('\\_', '_').matchAll(RESULT), ([word, blocks, doubts]) => ({
    allows: blocks ? 'block' : doubts ? 'revise' : 'ship',
    text: word,
  }));
}

/** A cell that holds nothing but a result counts before a word in the criterion or its evidence. */
function criterionResults(line: string): Result[] {
  const cell = line.split('|').find((each) => !/\p{Ll}|\p{Lo}/u.test(each) && resultsIn(each).length > 0);
  return resultsIn(cell ?? line).slice(-1);
}

function testResults(text: string): Result[] {
  const [found, before, after] = FAILING.exec(text) ?? [];
  if (found) return [{ allows: Number(before ?? after) > 0 ? 'block' : 'ship', text: found }];
  const passing = /pass(?:ing|ed)?\b|通过/i.exec(text)?.[0];
  return passing && !/fail|失败|未通过/i.test(text) ? [{ allows: 'ship', text: passing }] : [];
}
