/** Counts the matches of a global pattern that never matches nothing, and keeps none of them. Stops past `most`. */
export function countMatches(text: string, pattern: RegExp, most = Infinity): number {
  let count = 0;
  pattern.lastIndex = 0;
  while (count <= most && pattern.test(text)) count++;
  return count;
}

/** The source of a pattern that matches just this text. */
export function literally(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
