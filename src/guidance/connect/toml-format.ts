// The library keeps neither comments nor positions, so it reads, and the lines to change are found here.
import { insertAt } from '../../text/edits';
import { toml } from '../../text/libraries';
import { lineEndAt } from '../../text/lines';
import type { Format } from './format';

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'[^'\n]*'`;
const VALUE = String.raw`${STRING}|\[(?:${STRING}|#.*\r?\n|[\s,])*\]`;

export const TOML_FORMAT: Format = {
  parse(text) {
    try {
      return { value: toml().parse(text, { integersAsBigInt: 'asNeeded' }) };
    } catch (error) {
      if (!(error instanceof toml().TomlError)) throw error;
      return { fault: error.message.replace(/\n[^]*/, ''), line: error.line };
    }
  },

  edits(text, keys, fields) {
    const lineEnd = lineEndAt(text);
    const pairs = Object.entries(fields).map(([key, value]) => [key, written(value)] as const);
    const name = keys.map((key) => `["']?${key}["']?`).join(String.raw` *\. *`);
    const header = RegExp(String.raw`^[ \t]*\[ *${name} *\].*`, 'm').exec(text);
    if (!header) {
      const gap = /^$|\n\r?\n$/.test(text) ? [] : text.endsWith('\n') ? [''] : ['', ''];
      const lines = [...gap, `[${keys.join('.')}]`, ...pairs.map((pair) => pair.join(' = ')), ''];
      return [insertAt(text.length, lines.join(lineEnd))];
    }
    const start = header.index + header[0].length;
    const [table = ''] = text.slice(start).split(/^[ \t]*\[/m, 1);
    return pairs.map(([key, value]) => {
      const old = RegExp(String.raw`^[ \t]*${key} *= *(${VALUE})`, 'dm').exec(table)?.indices?.[1];
      return old
        ? { start: start + old[0], end: start + old[1], text: value }
        : insertAt(start, `${lineEnd}${key} = ${value}`);
    });
  },
};

/** JSON's escapes are all TOML's too. */
function written(value: string | readonly string[]): string {
  return typeof value === 'string' ? JSON.stringify(value) : `[${value.map(written).join(', ')}]`;
}
