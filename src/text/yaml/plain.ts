// A short cut for the YAML that templates and agents write: maps and lists with one value to a line. The full
// parser takes three times as long over it. Whatever else a text holds, valid or not, leaves all of it to that one.
import { isNullWord, listNode, mapNode, textNode } from './nodes';
import type { YamlMap, YamlNode, YamlText } from './nodes';

const MAX_INDENT = 40;
/** Tabs, lone carriage returns, and what is not plainly printable. */
const UNUSUAL = /[^\n\r -~\u00A0-\u2027\u202A-\uD7FF\uE000-\uFEFE\uFF00-\uFFFD]|\r(?!\n)/;
const LINE = /( *)(- +)?(?:([A-Za-z_][\w-]{0,99}):(?: +|(?![^\r\n])))?(.*)\r?\n?/y;
const QUOTED = /^(?:"[^"\\]*"|'[^']*')$/;
const NOT_BARE = /^[-?:,[\]{}#&*!|>'"%@` ]|: | #|[: ]$/;
const NOT_IN_BRACKETS = /[[\]{}:?]/;

/** The same nodes as `parseStrict` gives, or undefined. It never says that a text is invalid. */
export function parsePlain(text: string, start = 0, end = text.length): YamlMap | undefined {
  const source = text.slice(start, end);
  return UNUSUAL.test(source) ? undefined : new PlainReader(source, start).root();
}

class PlainReader {
  private nextLine = 0;
  // The line at hand. Its indent is -1 at the end of the text.
  private lineStart = 0;
  private indent = 0;
  private dashWidth = 0;
  private key: string | undefined;
  private value = '';
  private valueStart = 0;

  constructor(
    private readonly source: string,
    private readonly base: number,
  ) {}

  root(): YamlMap | undefined {
    this.advance();
    const root = this.indent === 0 ? this.map() : undefined;
    // A line that belongs nowhere is an error, or goes on with a text.
    return this.indent < 0 ? root : undefined;
  }

  private advance(): void {
    while (this.nextLine < this.source.length) {
      LINE.lastIndex = this.nextLine;
      const parts = LINE.exec(this.source);
      this.lineStart = this.base + this.nextLine;
      this.nextLine = LINE.lastIndex;
      this.indent = parts?.[1]?.length ?? 0;
      this.dashWidth = parts?.[2]?.length ?? 0;
      this.key = parts?.[3];
      this.value = parts?.[4] ?? '';
      let lineEnd = this.nextLine;
      if (this.source[lineEnd - 1] === '\n') lineEnd -= this.source[lineEnd - 2] === '\r' ? 2 : 1;
      this.valueStart = this.base + lineEnd - this.value.length;
      const isBlank = this.value === '' || this.value.startsWith('#');
      if (!isBlank || this.dashWidth > 0 || this.key !== undefined) return;
    }
    this.indent = -1;
  }

  private map(): YamlMap | undefined {
    const { indent } = this;
    if (indent > MAX_INDENT) return undefined;
    const map = mapNode(this.lineStart + indent);
    while (this.indent === indent) {
      const name = this.key;
      if (name === undefined || this.dashWidth > 0 || isNullWord(name) || map.fields.has(name))
        return undefined;
      const key = textNode(name, this.lineStart + indent, this.lineStart + indent + name.length);
      const value = this.value === '' ? this.below(key) : this.inline();
      if (!value) return undefined;
      map.fields.set(name, { key, value });
      map.end = value.end;
    }
    return map;
  }

  private below(key: YamlText): YamlNode | undefined {
    const { indent } = this;
    this.advance();
    if (this.dashWidth > 0 && this.indent >= indent) return this.list();
    return this.indent > indent ? this.map() : textNode('', key.end + 1, key.end + 1);
  }

  private list(): YamlNode | undefined {
    const { indent } = this;
    const list = listNode(this.lineStart + indent);
    while (this.indent === indent && this.dashWidth > 0) {
      this.indent += this.dashWidth;
      this.dashWidth = 0;
      const item = this.key === undefined ? this.inline() : this.map();
      if (!item) return undefined;
      list.items.push(item);
      list.end = item.end;
    }
    return list;
  }

  private inline(): YamlNode | undefined {
    const { value, valueStart } = this;
    this.advance();
    return value.startsWith('[') ? bracketed(value, valueStart) : scalar(value, valueStart);
  }
}

function scalar(written: string, start: number): YamlText | undefined {
  const end = start + written.length;
  if (written !== '' && !NOT_BARE.test(written))
    return textNode(isNullWord(written) ? '' : written, start, end);
  return QUOTED.test(written) ? textNode(written.slice(1, -1), start, end) : undefined;
}

function bracketed(written: string, start: number): YamlNode | undefined {
  const inner = written.slice(1, -1);
  if (!written.endsWith(']') || NOT_IN_BRACKETS.test(inner)) return undefined;
  const list = listNode(start, true);
  list.end = start + written.length;
  let at = start + 1;
  for (const part of inner === '' ? [] : inner.split(',')) {
    const gap = part.startsWith(' ') ? 1 : 0;
    const item = scalar(part.slice(gap), at + gap);
    if (!item) return undefined;
    list.items.push(item);
    at += part.length + 1;
  }
  return list;
}
