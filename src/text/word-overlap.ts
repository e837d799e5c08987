/** Words in lower case. Chinese has no spaces, so each pair of neighbouring characters counts as a word. */
export function wordsOf(text: string): string[] {
  return Array.from(text.toLowerCase().matchAll(/(\p{Script=Han}+)|[^\P{L}\p{Script=Han}]+|\d+/gu)).flatMap(
    ([word, chinese]) =>
      chinese && chinese.length > 1
        ? Array.from({ length: chinese.length - 1 }, (_, at) => chinese.slice(at, at + 2))
        : [word],
  );
}

/** From 0 for no word in common to 1 for the same words. */
export function overlap(a: readonly string[], b: readonly string[]): number {
  const [first, second] = [new Set(a), new Set(b)];
  const shared = [...first].filter((word) => second.has(word)).length;
  return shared === 0 ? 0 : (2 * shared) / (first.size + second.size);
}

/** The best overlap of `words` with any stretch of `longer` that is as long as they are. */
export function overlapWithin(words: readonly string[], longer: readonly string[]): number {
  const stride = Math.max(1, Math.floor(words.length / 4));
  let best = 0;
  for (let at = 0; at === 0 || at + words.length < longer.length + stride; at += stride)
    best = Math.max(best, overlap(words, longer.slice(at, at + words.length)));
  return best;
}

/** Only the letters and digits, on which a passage's source and its rendering agree. */
export function skeletonOf(text: string): string {
  return text.replace(/[^\p{L}\p{N}]/gu, '');
}
