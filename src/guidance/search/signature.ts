// A Bloom filter of the short runs of characters in a text. It says at once that most texts lack a word.
const BITS_PER_CHARACTER = 4;
const FIRST_WIDE = 0x2e80;

export type Signature = Uint32Array;

/** Calls back with a hash of each three characters; in Chinese, of each one and each two. */
function eachRun(text: string, visit: (hash: number) => void): void {
  for (let at = 0, first = 0, second = 0; at < text.length; at++) {
    const third = text.charCodeAt(at);
    if (third >= FIRST_WIDE) {
      visit(mixed(third));
      if (at > 0) visit(mixed((second << 16) | third));
    } else if (at > 1) visit(mixed((first << 16) ^ (second << 8) ^ third));
    first = second;
    second = third;
  }
}

function mixed(value: number): number {
  return Math.imul(value, 0x9e3779b1) >>> 10;
}

export function signatureOf(text: string): Signature {
  const words = new Uint32Array(2 ** Math.ceil(Math.log2(1 + (text.length * BITS_PER_CHARACTER) / 32)));
  const mask = words.length - 1;
  eachRun(text, (hash) => {
    const slot = (hash >>> 5) & mask;
    words[slot] = (words[slot] ?? 0) | (1 << hash);
  });
  return words;
}

/** The test is false only for a text without `needle`. */
export function mayHold(needle: string): (signature: Signature) => boolean {
  const hashes: number[] = [];
  eachRun(needle, (hash) => hashes.push(hash));
  return (words) =>
    hashes.every((hash) => ((words[(hash >>> 5) & (words.length - 1)] ?? 0) & (1 << hash)) !== 0);
}
