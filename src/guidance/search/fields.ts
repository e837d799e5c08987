// Frontmatter as agents know it from the method's Python scripts, which read YAML 1.1.
import type { YamlNode, YamlText } from '../../text/yaml/nodes';
import type { Source } from '../../workspace/source';

/** A number that keeps its spelling, so that `1.10` is found as written. */
class Numeral {
  constructor(private readonly written: string) {}

  toString(): string {
    return this.written;
  }

  toJSON(): number {
    return Number(this.written);
  }
}

export type Value = string | boolean | null | Numeral | Value[] | Fields;
export interface Fields {
  readonly [key: string]: Value | undefined;
}

const TRUE = /^(?:true|True|TRUE|yes|Yes|YES|on|On|ON)$/;
const FALSE = /^(?:false|False|FALSE|no|No|NO|off|Off|OFF)$/;
/** Not `007`, nor more digits than a number holds: those are names. */
const NUMBER = /^[-+]?(?:0|[1-9]\d{0,14})(?:\.\d+)?$/;

export function fieldsOf(source: Source): Fields {
  const { data } = source;
  const written = (node: YamlText): string =>
    (node.end <= source.top.length ? source.top : source.text).slice(node.start, node.end);

  const valueOf = (node: YamlNode): Value => {
    if (node.kind === 'list') return node.items.map(valueOf);
    if (node.kind === 'map') return entriesOf(node);
    const { value } = node;
    if (value === '') return /^["'|>]/.test(written(node)) ? '' : null;
    const isQuoted = node.end - node.start !== value.length;
    if (isQuoted || value.length > 30) return value;
    return TRUE.test(value)
      ? true
      : FALSE.test(value)
        ? false
        : NUMBER.test(value)
          ? new Numeral(value)
          : value;
  };
  const entriesOf = (node: YamlNode | undefined): Fields => {
    // Without a prototype, "constructor" is a key like any other.
    const fields = Object.create(null) as Record<string, Value>;
    if (node?.kind === 'map') for (const [key, { value }] of node.fields) fields[key] = valueOf(value);
    return fields;
  };
  return entriesOf(data);
}

/** What filters, queries and sorting compare. */
export function textOf(value: Value | undefined): string {
  if (value === null || value === undefined) return '';
  if (typeof value !== 'object' || value instanceof Numeral) return value.toString();
  return Array.isArray(value)
    ? `[${value.map(textOf).join(', ')}]`
    : `{${Object.entries(value)
        .map(([key, each]) => `${key}: ${textOf(each)}`)
        .join(', ')}}`;
}

export function textOfAll(fields: Fields): string {
  return Object.values(fields).map(textOf).join(' ');
}
