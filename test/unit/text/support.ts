import fc from 'fast-check';
import iconv from 'iconv-lite';
import type { YamlNode } from '../../../src/text/yaml/nodes';

export const SEEDED = { seed: 20260520, numRuns: 300 };

const marked = (charset: string) => (text: string) => iconv.encode(text, charset, { addBOM: true });

export const ENCODINGS = {
  'UTF-8': (text: string): Buffer => Buffer.from(text),
  'UTF-8 with a mark': marked('utf8'),
  'UTF-16 LE': marked('utf16le'),
  'UTF-16 BE': marked('utf16be'),
  GBK: (text: string) => iconv.encode(text, 'gb18030'),
};

export function valueOf(node: YamlNode | undefined): unknown {
  if (node?.kind === 'list') return node.items.map(valueOf);
  if (node?.kind !== 'map') return node?.value;
  return Object.fromEntries([...node.fields].map(([key, field]) => [key, valueOf(field.value)]));
}

const PIECES = [
  ...Array.from(' \t\n\r"\'\\`*_~#&!|<>[]{}(),:;-+=?%@.$/：，“”中é😀\0\u001B\u0085\u00A0\u2028\uFEFF'),
  ...['a', 'word', '1', '1.', ': ', ' #', '- ', '---', '...', '<<', 'no', 'null', '1:30', '0x1F', '1e3'],
  ...['&amp;', '&#35;', '<b>', '<!--', 'http://a.example', '2026-05-20', '\nstatus: done'],
];

/** Text made of what means something to YAML or Markdown. */
export const hostileText = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 6 });
