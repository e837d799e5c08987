// Runs the source's regular expressions on very long texts. It names each one first, so the last line names a hang.
import { writeSync } from 'node:fs';
import { longTextsFor } from './long-texts';
import { sourcePatterns } from './source-patterns';

/** Quadratic work on this much takes many minutes, and linear work a few milliseconds. */
const LONG = 1_000_000;
const SAMPLE = 8000;

/** The patterns that never meet their worst text, by file and beginning. */
const SHORT_INPUT: readonly (readonly [file: string, start: string, reason: string])[] = [
  ['commander-words.ts', '', 'our own help'],
  ['router/phrases.ts', '\\s*\\n', 'our own vocabulary'],
  ['reference-texts.ts', '‹', 'our own pages'],
  ['checks/checker.ts', '(?:^|[\\\\/])\\.git', 'a path on the disk'],
  ['router/sentence.ts', '[?~ ]', 'cut to 1,500 characters'],
  ['search/vocabulary.ts', '(?<=[A-Za-z])', 'words of at most 40 letters'],
  ['markdown/links.ts', '', 'cut to 5,000 characters'],
  ['cadence/session.ts', '^[\\s>*_-]*(?:session', 'cut to 200 characters'],
  ['markdown/visible.ts', '(?<![`\\\\])<!--', 'cut after the last end of a comment'],
  ['review/notes.ts', '^\\s*$', 'the last 8 characters'],
];

function milliseconds(pattern: RegExp, text: string): number {
  const started = performance.now();
  pattern.lastIndex = 0;
  text.replace(pattern, '');
  return performance.now() - started;
}

for (const { file, pattern } of sourcePatterns()) {
  if (SHORT_INPUT.some(([name, start]) => file.endsWith(name) && pattern.source.startsWith(start))) continue;
  for (const { start, repeated, ending } of longTextsFor(pattern)) {
    const textOf = (length: number): string => start + repeated.repeat(length / repeated.length) + ending;
    // The clock only spares the plainly quick ones the long run. It fails nothing.
    if (milliseconds(pattern, textOf(SAMPLE)) < 1) continue;
    writeSync(1, `${file}: ${String(pattern)} on ${JSON.stringify({ start, repeated, ending })}\n`);
    milliseconds(pattern, textOf(LONG));
  }
}
