// Rewrites invalid YAML so that any parser reads what our lenient reader took from it.
import type { TextEdit } from '../edits';
import { yaml } from '../libraries';
import { startOfLine } from '../lines';
import { nodeAt, sameValue, type YamlList, type YamlMap, type YamlNode } from './nodes';
import { parseStrict } from './strict';
import { renderScalar } from './write';

/**
 * Edits that give each entry of `root` plain indentation and punctuation, and quote the values that need it.
 * A value of several lines is kept as it is unless `joinLines`. The caller reads the result back.
 */
export function mendEntries(text: string, root: YamlNode, joinLines: boolean): TextEdit[] {
  const edits: TextEdit[] = [];
  const put = (start: number, end: number, wanted: string): void => {
    if (text.slice(start, end) === wanted) return;
    // An odd space can count both as a separator and as the start of its value.
    if (!edits.some((edit) => start < edit.end && edit.start < end)) edits.push({ start, end, text: wanted });
  };
  const leadOf = (offset: number): string => text.slice(startOfLine(text, offset), offset);

  /** The column that a collection's entries already use, if it will do. */
  const columnFor = (leads: readonly string[], least: number, usual: number): number =>
    leads.find((lead) => /^ *$/.test(lead) && lead.length >= least)?.length ?? usual;

  function map({ fields }: YamlMap, least: number, fixed?: number): void {
    const entries = [...fields.values()];
    const column =
      fixed ??
      columnFor(
        entries.map(({ key }) => leadOf(key.start)),
        least,
        least + 1,
      );
    for (const { key, value } of entries) {
      if (leadOf(key.start).trim() === '') put(startOfLine(text, key.start), key.start, ' '.repeat(column));
      const separator = /^[^\S\r\n]?[:：][^\S\r\n]*/.exec(text.slice(key.end, key.end + 200))?.[0] ?? '';
      const after = key.end + separator.length;
      if (!/^ ?: +$/.test(separator)) put(key.end, after, /^[\r\n]?$/.test(text.charAt(after)) ? ':' : ': ');
      if (value.kind === 'text' || value.flow) inline(value, column + 2);
      else if (value.kind === 'map') map(value, column + 1);
      else list(value, column, column + 2);
    }
  }

  function list({ items }: YamlList, least: number, usual: number): void {
    const dashed = items.map((item) => /^(\s*)[-－](\s*)$/.exec(leadOf(item.start)));
    const column = columnFor(
      dashed.map((dash) => dash?.[1] ?? '-'),
      least,
      usual,
    );
    items.forEach((item, index) => {
      const space = dashed[index]?.[2];
      const gap = space !== undefined && /^ +$/.test(space) ? space : ' ';
      if (space !== undefined) put(startOfLine(text, item.start), item.start, `${' '.repeat(column)}-${gap}`);
      if (item.kind === 'text' || item.flow) inline(item, column + 2, true);
      else if (item.kind === 'map') map(item, column + 1, column + 1 + gap.length);
    });
  }

  function inline(node: YamlNode, column: number, isItem = false): void {
    const written = text.slice(node.start, node.end);
    if (written === '') return;
    const lead = leadOf(node.start);
    if (/^\s+$/.test(lead) && !/^ +$/.test(lead))
      put(node.start - lead.length, node.start, ' '.repeat(column));
    const keeps = !(joinLines && /[\r\n]/.test(written)) && readsAs(written, node, isItem);
    if (!keeps) put(node.start, node.end, rendered(node, false));
  }

  if (root.kind === 'map' && !root.flow) map(root, 0, 0);
  else if (root.kind === 'list' && !root.flow) list(root, 0, 0);
  return edits;
}

function readsAs(written: string, node: YamlNode, isItem: boolean): boolean {
  const alone = `${isItem ? '-' : 'key:'} ${written}\n`;
  const strict = parseStrict(alone, 0, alone.length);
  const [root] = 'documents' in strict && strict.swallowedFields === undefined ? strict.documents : [];
  const read = root?.kind === 'list' && root.items.length === 1 ? root.items[0] : nodeAt(root, 'key');
  return sameValue(read, node) && (/^[\p{L}\p{N}]/u.test(written) || isValidYaml(alone));
}

/** A second opinion, from a parser that is stricter than the one we read with. */
export function isValidYaml(text: string): boolean {
  return yaml().parseDocument(text, { uniqueKeys: false, prettyErrors: false }).errors.length === 0;
}

function rendered(node: YamlNode, inFlow: boolean): string {
  if (node.kind === 'text') return renderScalar(node.value, inFlow);
  if (node.kind === 'list') return `[${node.items.map((item) => rendered(item, true)).join(', ')}]`;
  const fields = [...node.fields].map(
    ([key, { value }]) => `${renderScalar(key, true)}: ${rendered(value, true)}`,
  );
  return `{${fields.join(', ')}}`;
}
