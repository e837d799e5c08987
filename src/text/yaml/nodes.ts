import type { Span } from '../edits';

/** Every scalar stays text, so a date or `01` reads as written. A null is empty text. */
export interface YamlText extends Span {
  readonly kind: 'text';
  readonly value: string;
}

export interface YamlList {
  readonly kind: 'list';
  readonly items: YamlNode[];
  readonly flow: boolean;
  readonly start: number;
  end: number;
}

export interface YamlMap {
  readonly kind: 'map';
  readonly fields: Map<string, YamlField>;
  readonly flow: boolean;
  readonly start: number;
  end: number;
}

export interface YamlField {
  readonly key: YamlText;
  readonly value: YamlNode;
}

/** A node's span is what replacing it must replace: quotes and brackets, but no comment. */
export type YamlNode = YamlText | YamlList | YamlMap;

export const MAX_DEPTH = 64;

export function textNode(value: string, start: number, end: number): YamlText {
  return { kind: 'text', value, start, end };
}

export function listNode(start: number, flow = false): YamlList {
  return { kind: 'list', items: [], flow, start, end: start };
}

export function mapNode(start: number, flow = false): YamlMap {
  return { kind: 'map', fields: new Map(), flow, start, end: start };
}

export function isNullWord(plain: string): boolean {
  return plain === '~' || plain === 'null' || plain === 'Null' || plain === 'NULL';
}

/** Adds a field. Of a repeated key the first non-empty value holds, and the key joins `repeated`. */
export function addField(map: YamlMap, field: YamlField, repeated: YamlText[]): void {
  const earlier = map.fields.get(field.key.value);
  if (earlier) repeated.push(field.key);
  if (!earlier || (isEmpty(earlier.value) && !isEmpty(field.value))) map.fields.set(field.key.value, field);
}

function isEmpty(node: YamlNode): boolean {
  if (node.kind === 'text') return node.value === '';
  return node.kind === 'list' ? node.items.length === 0 : node.fields.size === 0;
}

export function nodeAt(node: YamlNode | undefined, key: string): YamlNode | undefined {
  return node?.kind === 'map' ? node.fields.get(key)?.value : undefined;
}

/** The first of `keys` that holds text. */
export function textAt(node: YamlNode | undefined, ...keys: readonly string[]): string | undefined {
  for (const key of keys) {
    const found = nodeAt(node, key);
    const text = found?.kind === 'text' ? found.value.trim() : '';
    if (text !== '') return text;
  }
  return undefined;
}

export function itemsAt(node: YamlNode | undefined, key: string): readonly YamlNode[] | undefined {
  const found = nodeAt(node, key);
  return found?.kind === 'list' ? found.items : undefined;
}

/** Short names such as tags or slugs, whether written as a list or parted by any kind of comma. */
export function namesAt(node: YamlNode | undefined, key: string): string[] {
  const found = nodeAt(node, key);
  const nodes = found?.kind === 'list' ? found.items : found ? [found] : [];
  return nodes
    .map((each) => (each.kind === 'text' ? each.value : ''))
    .join()
    .split(/[,，、]/)
    .map((name) => name.trim())
    .filter((name) => name !== '');
}

/** Every text below a node, with the key that it or its list stands under. */
export function* textsIn(
  node: YamlNode | undefined,
  key = '',
): Generator<[key: string, text: YamlText], void> {
  if (node?.kind === 'text') yield [key, node];
  else if (node?.kind === 'list') for (const item of node.items) yield* textsIn(item, key);
  else if (node) for (const [name, { value }] of node.fields) yield* textsIn(value, name);
}

/** Whether two nodes say the same, however they are written. */
export function sameValue(a: YamlNode | undefined, b: YamlNode | undefined): boolean {
  if (a?.kind === 'text' && b?.kind === 'text') return a.value === b.value;
  if (a?.kind === 'list' && b?.kind === 'list')
    return a.items.length === b.items.length && a.items.every((item, at) => sameValue(item, b.items[at]));
  if (a?.kind !== 'map' || b?.kind !== 'map') return a === b;
  return (
    a.fields.size === b.fields.size &&
    [...a.fields].every(([key, { value }]) => sameValue(value, nodeAt(b, key)))
  );
}
