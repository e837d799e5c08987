import type { ToStringOptions } from 'yaml';
import { insertAt, type TextEdit } from '../edits';
import { yaml } from '../libraries';
import { endOfLine, lineEndAt, startOfLine } from '../lines';
import type { YamlMap, YamlNode } from './nodes';

export type YamlScalar = string | number | boolean | null;
export type YamlValue = YamlScalar | readonly YamlValue[] | YamlRecord;
export interface YamlRecord {
  readonly [key: string]: YamlValue | undefined;
}
export type FieldValues = Readonly<Record<string, YamlScalar>>;

const ON_ONE_LINE: ToStringOptions = {
  lineWidth: 0,
  blockQuote: false,
  doubleQuotedAsJSON: true,
  flowCollectionPadding: false,
};
const QUOTED_DATE = /^(\w+: |)"(\d{4}-\d\d-\d\d)"$/gm;
/** Characters that YAML 1.1 takes for line ends or refuses, and that JSON quoting leaves alone. */
const UNPRINTABLE = /[\u007F-\u009F\u2028\u2029\uFEFF\uFFFE\uFFFF]/g;

/** New YAML in the method's style. Agents read it with PyYAML, so `no` and `1:30` get quotes too. */
export function renderYaml(value: YamlValue, inFlow = false): string {
  const { Document, isScalar, visit } = yaml();
  const document = new Document(value, { compat: 'yaml-1.1', aliasDuplicateObjects: false });
  visit(document, {
    Seq(_, list) {
      list.flow = list.items.every(isScalar);
    },
    Scalar(_, scalar) {
      if (typeof scalar.value !== 'string') return;
      const risky = /[\p{Cc}\u2028\u2029\uFEFF\uFFFE\uFFFF]|^(?:---|\.\.\.|%|=$|\s)|\s$/u.test(scalar.value);
      if (risky || (inFlow && /[,[\]{}]/.test(scalar.value))) scalar.type = 'QUOTE_DOUBLE';
    },
  });
  return document
    .toString(ON_ONE_LINE)
    .replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .replace(QUOTED_DATE, (quoted, key: string, date: string) => (isRealDate(date) ? key + date : quoted));
}

/** PyYAML rejects a whole file over an unquoted 30 February. */
export function isRealDate(date: string): boolean {
  const time = Date.parse(date);
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(date);
}

export function renderScalar(value: YamlScalar, inFlow: boolean): string {
  return renderYaml(value, inFlow).replace(/\n$/, '');
}

/** The smallest edits that give `map` these values. Missing fields go at its end. */
export function setFields(text: string, map: YamlMap, values: FieldValues): TextEdit[] {
  const edits: TextEdit[] = [];
  const added: string[] = [];
  for (const [key, value] of Object.entries(values)) {
    const node = map.fields.get(key)?.value;
    if (!node) added.push(`${key}: ${renderScalar(value, map.flow)}`);
    else if (node.kind !== 'text' || node.value !== String(value ?? ''))
      edits.push(replaceValue(text, node, value, map.flow));
  }
  // Last, since an empty last value is filled at the very same offset.
  return added.length > 0 ? [...edits, appendFields(text, map, added)] : edits;
}

function replaceValue(text: string, node: YamlNode, value: YamlScalar, inFlow: boolean): TextEdit {
  const { start, end } = node;
  if (start === end) return insertAt(start, ` ${renderScalar(value, inFlow)}`);
  const quoted = /^(?:"[^"]*"|'[^']*'|“[^”]*”)$/.test(text.slice(start, end));
  if (quoted && typeof value === 'string' && /^[\w:-]+$/.test(value)) {
    return { start: start + 1, end: end - 1, text: value };
  }
  // A list may start in its key's column, where a scalar may not.
  const indent = node.kind !== 'text' && !node.flow ? '  ' : '';
  return { start, end, text: indent + renderScalar(value, inFlow) };
}

function appendFields(text: string, map: YamlMap, added: readonly string[]): TextEdit {
  const fields = [...map.fields.values()];
  const last = fields.at(-1);
  if (map.flow)
    return last
      ? insertAt(last.value.end, `, ${added.join(', ')}`)
      : insertAt(map.start + 1, added.join(', '));
  const keyStart = last?.key.start ?? map.start;
  const indent = text.slice(startOfLine(text, keyStart), keyStart).replace(/\S/g, ' ');
  const lineStart = lineEndAt(text, map.end) + indent;
  return insertAt(endOfLine(text, map.end), lineStart + added.join(lineStart));
}
