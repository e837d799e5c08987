// Edits at the positions that the parser gives. Its own `modify` reformats the lines around a change.
import { applyEdits, insertAt, type TextEdit } from '../edits';
import { lineEndAt, startOfLine } from '../lines';
import { elementsOf, memberOf, spanOf, type JsonNode } from './read';

/** JSON that is copied as it was written, so that its numbers and escapes stay. */
export class Verbatim {
  constructor(readonly json: string) {}
}

export type JsonValue = string | number | boolean | null | Verbatim | readonly JsonValue[] | JsonRecord;

export interface JsonRecord {
  readonly [key: string]: JsonValue;
}

/** Adds to the end of the list under a key, which is created where it is absent or null. */
export class Append {
  constructor(readonly values: readonly JsonValue[]) {}
}

/** Where a value is to stand. */
interface Layout {
  /** A line end and the indentation of the value's line; empty within one line. */
  readonly margin: string;
  readonly step: string;
}

export function renderJson(value: JsonValue): string {
  return `${render(value, { margin: '\n', step: '  ' })}\n`;
}

/** The smallest edits that give an object these members. */
export function setMembers(
  text: string,
  object: JsonNode,
  values: Readonly<Record<string, JsonValue | Append>>,
): TextEdit[] {
  const edits: TextEdit[] = [];
  const added: [string, JsonValue][] = [];
  for (const [key, change] of Object.entries(values)) {
    const node = memberOf(object, key);
    const value = change instanceof Append ? change.values : change;
    if (!node) added.push([key, value]);
    else if (change instanceof Append && elementsOf(node).length > 0)
      edits.push(...addChildren(text, node, change.values, render));
    else {
      const written = render(value, layoutAt(text, node));
      const span = spanOf(node);
      if (written !== text.slice(span.start, span.end)) edits.push({ ...span, text: written });
    }
  }
  return [...edits, ...addChildren(text, object, added, renderMember)];
}

/** A copy of a value, for another place in the file. An object may have members changed on the way. */
export function copyOf(text: string, node: JsonNode, changes: JsonRecord = {}): Verbatim {
  const { start, end } = spanOf(node);
  const edits = node.type === 'object' ? setMembers(text, node, changes) : [];
  const shifted = edits.map((edit) => ({ ...edit, start: edit.start - start, end: edit.end - start }));
  const [, ...indentation] = layoutAt(text, node).margin.replace('\r\n', '\n');
  const json = applyEdits(text.slice(start, end), shifted).replace(/\r\n?/g, '\n');
  return new Verbatim(json.replaceAll(`\n${indentation.join('')}`, '\n'));
}

function addChildren<T>(
  text: string,
  parent: JsonNode,
  children: readonly T[],
  renderChild: (child: T, layout: Layout) => string,
): TextEdit[] {
  if (children.length === 0) return [];
  const last = parent.children?.at(-1);
  const isSpread = last && startOfLine(text, last.offset) > parent.offset;
  const layout = isSpread ? layoutAt(text, last) : { margin: '', step: '' };
  const written = children.map((child) => `,${layout.margin || ' '}${renderChild(child, layout)}`).join('');
  return [last ? insertAt(spanOf(last).end, written) : insertAt(parent.offset + 1, written.slice(2))];
}

function layoutAt(text: string, { offset }: JsonNode): Layout {
  const step = /[\r\n]([ \t]+)\S/.exec(text)?.[1];
  if (step === undefined) return { margin: '', step: '' };
  const indentation = /^[ \t]*/.exec(text.slice(startOfLine(text, offset), offset))?.[0] ?? '';
  return { margin: lineEndAt(text, offset) + indentation, step };
}

function render(value: JsonValue, layout: Layout): string {
  if (value instanceof Verbatim) return value.json.replaceAll('\n', layout.margin);
  if (value === null || typeof value !== 'object') return JSON.stringify(value);
  const inner = { ...layout, margin: layout.margin + layout.step };
  const [open, close, children] = isList(value)
    ? ['[', ']', value.map((element) => render(element, inner))]
    : ['{', '}', Object.entries(value).map((member) => renderMember(member, inner))];
  if (children.length === 0) return open + close;
  return open + inner.margin + children.join(`,${inner.margin || ' '}`) + layout.margin + close;
}

function renderMember([key, value]: readonly [string, JsonValue], layout: Layout): string {
  return `${JSON.stringify(key)}: ${render(value, layout)}`;
}

function isList(value: readonly JsonValue[] | JsonRecord): value is readonly JsonValue[] {
  return Array.isArray(value);
}
