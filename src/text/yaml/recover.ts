import { linesOf, type Line } from '../lines';
import { addField, listNode, mapNode, MAX_DEPTH, textNode } from './nodes';
import type { YamlList, YamlMap, YamlNode, YamlText } from './nodes';
import { FIELD_START, recoverValue } from './recover-value';

export interface RecoveredYaml {
  readonly root: YamlMap | YamlList;
  readonly repeatedKeys: YamlText[];
}

/** An open collection and the column its entries start in. */
interface Level {
  readonly node: YamlMap | YamlList;
  readonly column: number;
  /** The key it is stored under once complete. A list's items have none. */
  readonly key?: YamlText;
}

const NO_CONTENT = /^\s*(?:$|#)|^(?:```|~~~|---\s*$|\.\.\.\s*$|[<=>|]{7})/;
const DASH = /^(?:[-－](?:\s+|$)|[-－](?=[a-z_]+[:：]))/;
const NEW_ENTRY = /^\s*(?:[-－]\s|[A-Za-z_][\w-]* ?(?::(?:\s|$)|：))/;

/**
 * Reads invalid YAML as its author plainly meant it: a line is a field or a list item, the rest of it
 * is the value, and it belongs to the open collection whose indentation is nearest.
 */
export function recoverYaml(text: string, start: number, end: number): RecoveredYaml {
  const lines = [...linesOf(text, start, end)];
  const content = lines.filter((line) => !NO_CONTENT.test(line.text));
  const isList =
    DASH.test(content[0]?.text.trimStart() ?? '') && !content.some((line) => FIELD_START.test(line.text));
  return new Recovery(text, lines, isList ? listNode(start) : mapNode(start)).run();
}

class Recovery {
  private readonly repeatedKeys: YamlText[] = [];
  private readonly levels: Level[] = [];
  /** A field without a value on its line, which a nested collection may follow. */
  private bare: { key: YamlText; end: number } | undefined;
  private index = 0;

  constructor(
    private readonly text: string,
    private readonly lines: readonly Line[],
    private readonly root: YamlMap | YamlList,
  ) {}

  run(): RecoveredYaml {
    for (let line; (line = this.lines[this.index++]);) {
      if (NO_CONTENT.test(line.text)) continue;
      const column = indentation(line.text);
      if (this.levels.length === 0) this.levels.push({ node: this.root, column });
      const content = line.text.trimStart();
      const dash = DASH.exec(content)?.[0];
      if (dash === undefined) this.fieldLine(line, line.end - content.length, column);
      else this.itemLine(line, line.end - content.length, column, dash);
    }
    this.settleBare();
    this.closeAbove(0);
    return { root: this.root, repeatedKeys: this.repeatedKeys };
  }

  private itemLine(line: Line, at: number, column: number, dash: string): void {
    const opens = this.bare && column >= (this.levels.at(-1)?.column ?? 0);
    const list = opens ? this.open(listNode(at), column) : this.returnTo('list', column);
    if (list?.kind !== 'list') return;

    const start = at + dash.length;
    const rest = this.text.slice(start, line.end);
    if (rest === '' || FIELD_START.test(rest)) {
      const inner = column + Math.max(2, dash.length);
      const map = this.open(mapNode(start), inner);
      if (map?.kind === 'map' && rest !== '') this.field(map, line, start, inner);
    } else {
      list.items.push(this.value(line, start, column));
    }
  }

  private fieldLine(line: Line, at: number, column: number): void {
    const nested = this.bare && column > (this.levels.at(-1)?.column ?? 0);
    if (!FIELD_START.test(this.text.slice(at, line.end))) {
      if (nested) this.settleBare(this.value(line, at, this.levels.at(-1)?.column ?? 0));
      return;
    }
    const map = nested ? this.open(mapNode(at), column) : this.returnTo('map', column);
    if (map?.kind === 'map') this.field(map, line, at, column);
  }

  private field(map: YamlMap, line: Line, at: number, column: number): void {
    const [start = '', written = ''] = FIELD_START.exec(this.text.slice(at, line.end)) ?? [];
    const key = textNode(written.replace(/^["']|["']$/g, ''), at, at + written.length);
    const rest = this.text.slice(at + start.length, line.end);
    if (rest === '' || rest.startsWith('#')) {
      this.bare = { key, end: at + start.trimEnd().length };
      return;
    }
    addField(map, { key, value: this.value(line, at + start.length, column) }, this.repeatedKeys);
  }

  /** Reads the value at `start`, with the deeper lines that continue it. */
  private value(line: Line, start: number, ownerColumn: number): YamlNode {
    const block = /^[|>][-+\d]*\s*(?:#.*)?$/.test(this.text.slice(start, line.end));
    let end = line.end;
    for (let next; (next = this.lines[this.index]); this.index++) {
      if (next.text.trim() === '') continue;
      if (indentation(next.text) <= ownerColumn) break;
      if (!block && (NEW_ENTRY.test(next.text) || NO_CONTENT.test(next.text))) break;
      end = next.end;
    }
    const value = recoverValue(this.text, start, end);
    this.extendTo(value.end);
    return value;
  }

  private open(node: YamlMap | YamlList, column: number): YamlNode | undefined {
    if (this.levels.length >= MAX_DEPTH) return undefined;
    this.levels.push({ node, column, key: this.bare?.key });
    this.bare = undefined;
    return node;
  }

  private returnTo(kind: YamlNode['kind'], column: number): YamlNode | undefined {
    this.settleBare();
    let nearest = -1;
    let distance = Infinity;
    this.levels.forEach((level, depth) => {
      if (level.node.kind !== kind || Math.abs(level.column - column) > distance) return;
      nearest = depth;
      distance = Math.abs(level.column - column);
    });
    if (nearest >= 0) this.closeAbove(nearest);
    return this.levels[nearest]?.node;
  }

  private settleBare(value?: YamlNode): void {
    const map = this.levels.at(-1)?.node;
    if (!this.bare || map?.kind !== 'map') return;
    const { key, end } = this.bare;
    addField(map, { key, value: value ?? textNode('', end, end) }, this.repeatedKeys);
    this.extendTo(end);
    this.bare = undefined;
  }

  private closeAbove(depth: number): void {
    for (let level; this.levels.length > depth + 1 && (level = this.levels.pop());) {
      const parent = this.levels.at(-1)?.node;
      if (parent?.kind === 'list') parent.items.push(level.node);
      else if (parent && level.key)
        addField(parent, { key: level.key, value: level.node }, this.repeatedKeys);
    }
  }

  private extendTo(end: number): void {
    for (const { node } of this.levels) node.end = Math.max(node.end, end);
  }
}

const WIDE_SPACES: Readonly<Record<string, number>> = { '\t': 4, '\u3000': 2 };

function indentation(line: string): number {
  let column = 0;
  for (const space of line.slice(0, line.length - line.trimStart().length)) column += WIDE_SPACES[space] ?? 1;
  return column;
}
