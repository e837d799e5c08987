import fc from 'fast-check';
import { iconv } from '../../src/text/libraries';
import type { Sample } from './corpus';

/** What means something to one of our readers. */
const TOKENS = [
  ...'\n \t-:#|>*_`~"\'[]{}(),&!%@?\\/<=.0'.split(''),
  ...'： ， － “ ” 【 】 \u3000 \u00A0 \u2028 \u0085 \uFEFF \0 \r \r\n 𠮷 € 状态 完成'.split(' '),
  ...'--- ... ``` ~~~ <!-- --> ** ]( null __proto__ constructor !!str &a *a $& |- >+ 2026-02-30'.split(' '),
  ...'done pending approved draft dropped passed planned in-progress src/store.mjs:2 ../'.split(' '),
  ...[
    '\n\n',
    '\n---\n',
    '\n- ',
    '\n  - ',
    '\n- [ ] ',
    '\n## ',
    '\n1. ',
    '\n```\n',
    ': ',
    ' #',
    '\n|---|---|\n',
  ],
  ...['\nstatus: ', '\n    status: ', '\nsteps:', '\nitems:', '\n<<<<<<< a\n', '\n=======\n', '[]', '{}'],
];

export const userText = fc
  .array(fc.oneof(fc.constantFrom(...TOKENS), fc.constantFrom('word', '词')), { maxLength: 6 })
  .map((parts) => parts.join(''));

type Mutation = (text: string, at: number, size: number, token: string) => string;

function onLines(change: (lines: string[], index: number, size: number, token: string) => unknown): Mutation {
  return (text, at, size, token) => {
    const lines = text.split(/(?<=\n)/);
    change(lines, text.slice(0, at).split('\n').length - 1, size, token);
    return lines.join('');
  };
}

const MUTATIONS = {
  insert: (text, at, _, token) => text.slice(0, at) + token + text.slice(at),
  overwrite: (text, at, size, token) => text.slice(0, at) + token + text.slice(at + size),
  repeat: (text, at, size, token) => text.slice(0, at) + token.repeat(size * 3) + text.slice(at),
  cut: (text, at) => text.slice(0, at),
  everywhere: (text, at, _, token) => text.replaceAll(text.charAt(at) || '\n', () => token.slice(0, 3)),
  setValue: (text, at, _, token) => text.slice(0, at) + text.slice(at).replace(/(?<=: ).*/, () => token),
  prefixLine: onLines((lines, index, _, token) => lines.splice(index, 0, token)),
  dropLines: onLines((lines, index, size) => lines.splice(index, 1 + (size % 4))),
  copyLine: onLines((lines, index, size) => lines.splice(index + (size % 4), 0, lines[index] ?? '')),
  moveLine: onLines((lines, index, size) => lines.splice(size, 0, ...lines.splice(index, 1))),
  indent: onLines((lines, index, size) => {
    lines[index] = ' '.repeat(size % 7) + (lines[index] ?? '').trimStart();
  }),
} satisfies Record<string, Mutation>;

const SAVINGS = {
  utf8: (text) => Buffer.from(text),
  windows: (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  gb18030: (text) => iconv().encode(text, 'gb18030'),
  utf16le: (text) => iconv().encode(`\uFEFF${text}`, 'utf16le'),
  utf16be: (text) => iconv().encode(`\uFEFF${text}`, 'utf16be'),
} satisfies Record<string, (text: string) => Buffer>;

const keysOf = <T extends object>(table: T): fc.Arbitrary<keyof T> =>
  fc.constantFrom(...(Object.keys(table) as (keyof T)[]));
const mostly = <T>(usual: T, other: fc.Arbitrary<T>, weight: number): fc.Arbitrary<T> =>
  fc.oneof(
    { withCrossShrink: true },
    { arbitrary: fc.constant(usual), weight },
    { arbitrary: other, weight: 1 },
  );
const anyNumber = fc.noBias(fc.nat(99_999));

/** A damaged document, and what a person then does with it. */
export interface Case extends Sample {
  /** Chooses among entries, fields and actions. */
  readonly choice: number;
  readonly typed: string;
}

export function casesFrom(samples: readonly Sample[]): fc.Arbitrary<Case> {
  const mutations = fc.array(fc.tuple(keysOf(MUTATIONS), anyNumber, fc.nat(30), userText), { maxLength: 6 });
  const saving = mostly('utf8', keysOf(SAVINGS), 3);
  const strayByte = mostly(undefined, fc.tuple(anyNumber, fc.nat(255)), 15);
  return fc
    .tuple(fc.noBias(fc.nat(samples.length - 1)), mutations, saving, strayByte, anyNumber, userText)
    .map(([index, steps, savedAs, stray, choice, typed]) => {
      const sample = samples[index]!;
      // Half the changes go near the top, where the frontmatter is.
      const text = steps.reduce(
        (before, [name, at, size, token]) =>
          MUTATIONS[name](
            before,
            (at >> 1) % (Math.min(before.length, at % 2 ? 300 : Infinity) + 1),
            size,
            token,
          ),
        sample.bytes.toString(),
      );
      const bytes = SAVINGS[savedAs](Buffer.from(text).toString());
      if (stray && bytes.length > 0) bytes[stray[0] % bytes.length] = stray[1];
      return { ...sample, bytes, choice, typed };
    });
}
