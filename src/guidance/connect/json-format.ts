// JSON with comments. The library's own `modify` reformats the neighbours of what it adds, and moves their comments.
import type { Node, ParseError } from 'jsonc-parser';
import { insertAt, type TextEdit } from '../../text/edits';
import { jsonc } from '../../text/libraries';
import { lineEndAt, LineMap, startOfLine } from '../../text/lines';
import type { Format } from './format';

const LENIENT = { allowTrailingComma: true, allowEmptyContent: true };

export const JSON_FORMAT: Format = {
  parse(text) {
    const errors: ParseError[] = [];
    const value: unknown = jsonc().parse(text, errors, LENIENT);
    const [first] = errors;
    if (!first) return { value: value === undefined ? {} : value };
    return { fault: jsonc().printParseErrorCode(first.error), line: new LineMap(text).lineAt(first.offset) };
  },

  edits(text, keys, fields) {
    const top = jsonc().parseTree(text, [], LENIENT);
    if (top) return setIn(text, top, keys, fields);
    const whole = `${/[^\n]$/.test(text) ? '\n' : ''}${JSON.stringify(nested(keys, fields), null, 2)}\n`;
    return [insertAt(text.length, whole.replaceAll('\n', lineEndAt(text)))];
  },
};

function nested(keys: readonly string[], fields: object): object {
  return keys.reduceRight((inner, key) => ({ [key]: inner }), fields);
}

function setIn(text: string, object: Node, keys: readonly string[], fields: object): TextEdit[] {
  const child = (key: string): Node | undefined => jsonc().findNodeAtLocation(object, [key]);
  const [key, ...deeper] = keys;
  if (key !== undefined) {
    const inner = child(key);
    return inner
      ? setIn(text, inner, deeper, fields)
      : append(text, object, Object.entries(nested(keys, fields)));
  }
  const replaced = Object.entries(fields).flatMap(([name, value]) => {
    const old = child(name);
    return old ? [{ start: old.offset, end: old.offset + old.length, text: JSON.stringify(value) }] : [];
  });
  return [
    ...replaced,
    ...append(
      text,
      object,
      Object.entries(fields).filter(([name]) => !child(name)),
    ),
  ];
}

/** Only inserts: a comma after the last property, and the new ones after whatever comment follows it. */
function append(text: string, object: Node, properties: readonly (readonly [string, unknown])[]): TextEdit[] {
  if (properties.length === 0) return [];
  const closing = object.offset + object.length - 1;
  const end = text.slice(0, closing).trimEnd().length;
  const last = object.children?.at(-1);
  const lastEnd = last ? last.offset + last.length : end;
  const comma =
    last && !jsonc().stripComments(text.slice(lastEnd, closing)).includes(',')
      ? [insertAt(lastEnd, ',')]
      : [];

  const closesOnOwnLine = text.slice(end, closing).includes('\n');
  if (last && !closesOnOwnLine) {
    const inline = properties.map(([key, value]) => ` ${JSON.stringify(key)}: ${JSON.stringify(value)}`);
    return [...comma, insertAt(end, inline.join(','))];
  }
  const step = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const outer = indentAt(text, object.offset);
  const indent = last ? indentAt(text, last.offset) : outer + step;
  const added = properties
    .map(([key, value]) => `\n${JSON.stringify(key)}: ${JSON.stringify(value, null, step)}`)
    .join(',')
    .replaceAll('\n', `\n${indent}`);
  const whole = closesOnOwnLine ? added : `${added}\n${outer}`;
  return [...comma, insertAt(end, whole.replaceAll('\n', lineEndAt(text)))];
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(startOfLine(text, offset), offset))?.[0] ?? '';
}
