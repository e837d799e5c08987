import { plainText } from '../../text/markdown/inline';
import type { Section } from '../../text/markdown/sections';
import type { Source } from '../../workspace/source';

export interface FixPlan {
  /** The letter or number that the analysis calls it by. */
  readonly key: string;
  readonly heading: string;
  readonly recommended: boolean;
  readonly section: Section;
}

const PLAN_NAME = String.raw`(?:方案|[Pp]lan|[Oo]ption) ?([A-F1-9一二三四五])(?![A-Za-z\d])`;
const RECOMMENDS = /(?<!不|not )(?:推荐|建议采用|recommend)/i;

export function plansOf(analysis: Source): FixPlan[] {
  const named = new Map<string, Section>();
  for (const section of analysis.sections) {
    const key = RegExp(`^${PLAN_NAME}`).exec(section.title)?.[1];
    if (key !== undefined && !named.has(key)) named.set(key, section);
  }
  const marked =
    [...named].find(([, { title }]) => RECOMMENDS.test(title))?.[0] ?? recommendedInText(analysis);
  return [...named].map(([key, section]) => ({
    key,
    heading: section.title,
    recommended: key === marked,
    section,
  }));
}

/** The plan named first under a heading such as "Recommendation", or in a sentence that recommends. */
function recommendedInText(analysis: Source): string | undefined {
  const section = analysis.sections.find(({ title }) => RECOMMENDS.test(title));
  const passages = [
    section ? analysis.text.slice(section.heading.start, section.end) : '',
    ...analysis.body.split(/[\n。]|\. /).filter((sentence) => RECOMMENDS.test(sentence)),
  ];
  return passages
    .map((text) => RegExp(PLAN_NAME).exec(plainText(text))?.[1])
    .find((key) => key !== undefined);
}
