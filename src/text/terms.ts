// For telling how alike two titles are.
import { wordsOf } from './word-overlap';

/** Words that two unrelated titles would share. */
const COMMON = new Set(
  (
    'a an the and or but not no of to in on at by for from with as is are was were be been it its this that when ' +
    'after before while can could cannot does did do has have had will would should i we you my only still than ' +
    'then into without issue report fix note bug error fail wrong work ' +
    '问题 修复 记录 报告 无法 不能 没有 导致 出现 时候 错误 失败 异常 之后 一个 用户 可以'
  ).split(' '),
);

/** The telling words, English ones without their endings. */
export function termsOf(text: string): string[] {
  const terms = wordsOf(text.replace(/修复记录|问题报告/g, ' ')).flatMap((word) => {
    const stem = word.replace(/(?<=.{3})(?:ing|ed|es|(?<!s)s|e)$/, '');
    return word.length < 2 || COMMON.has(word) || COMMON.has(stem) ? [] : [stem];
  });
  return [...new Set(terms)];
}

/** How many of the documents hold each term, given the terms of each. */
export function documentCounts(documents: readonly Iterable<string>[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const terms of documents)
    for (const term of new Set(terms)) counts.set(term, (counts.get(term) ?? 0) + 1);
  return counts;
}
