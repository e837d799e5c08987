import { plainText } from '../../text/markdown/inline';
import type { Section } from '../../text/markdown/sections';
import { withoutComments } from '../../text/markdown/visible';
import type { Source } from '../../workspace/source';

export interface FixPlan {
  /** The letter or number that the analysis calls it by. */
  readonly key: string;
  readonly heading: string;
  readonly recommended: boolean;
  readonly section: Section;
}

const PLAN_NAME = String.raw`(?:方案|[Pp]lan|[Oo]ption) ?([A-F1-9一二三四五])(?![A-Za-z\d])`;
const RECOMMENDS = /(?<!不|not |n['’]t )(?:推荐|建议采用|最终采用|recommend)/i;

const RECOMMENDS_ITSELF = /^[-* ]*(?:recommended|推荐)\**(?:[,.，。]|$)/im;

export function plansOf(analysis: Source): FixPlan[] {
  const named = new Map<string, Section>();
  for (const section of analysis.sections) {
    const key = RegExp(`^${PLAN_NAME}`).exec(section.title)?.[1];
    if (key !== undefined && !named.has(key)) named.set(key, section);
  }
  const marked =
    [...named].find(([, { title }]) => RECOMMENDS.test(title))?.[0] ??
    recommendedInText(analysis, [...named.keys()]) ??
    [...named].find(([, { start, end }]) => RECOMMENDS_ITSELF.test(analysis.text.slice(start, end)))?.[0];
  return [...named].map(([key, section]) => ({
    key,
    heading: section.title,
    recommended: key === marked,
    section,
  }));
}

/** The plan that `chosen_plan` names, by its heading or its letter. */
export function chosenPlanOf(analysis: Source): FixPlan | undefined {
  const chosen = analysis.field('chosen_plan');
  if (chosen === undefined) return undefined;
  const key = RegExp(PLAN_NAME).exec(chosen)?.[1] ?? chosen;
  const plans = plansOf(analysis);
  return plans.find(({ heading }) => heading === chosen) ?? plans.find((plan) => plan.key === key);
}

/** The plan that a sentence recommends, else the first one named under a heading such as "Recommendation". */
function recommendedInText(analysis: Source, keys: readonly string[]): string | undefined {
  const keysIn = (text: string): string[] =>
    Array.from(plainText(text).matchAll(RegExp(PLAN_NAME, 'g')), ([, key = '']) => key).filter((key) =>
      keys.includes(key),
    );
  const inSentences = (text: string): string | undefined =>
    text
      .split(/[\n。;；]|\. /)
      .map((sentence) => {
        const at = sentence.search(RECOMMENDS);
        return at < 0 ? undefined : (keysIn(sentence.slice(at))[0] ?? keysIn(sentence.slice(0, at)).at(-1));
      })
      .find((key) => key !== undefined);

  const section = analysis.sections.find(({ title }) => RECOMMENDS.test(title));
  const verdict = withoutComments(section ? analysis.text.slice(section.heading.start, section.end) : '');
  return inSentences(verdict) ?? keysIn(verdict)[0] ?? inSentences(withoutComments(analysis.body));
}
