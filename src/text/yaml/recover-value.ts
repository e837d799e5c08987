import { addField, isNullWord, listNode, mapNode, textNode, type YamlNode, type YamlText } from './nodes';
import { parseStrict } from './strict';

/**
 * A key and its colon. A full-width colon, or one without a space, counts only after a lower-case
 * ASCII name, since both are common in ordinary text.
 */
export const FIELD_START =
  /^([\p{L}\p{N}_][\p{L}\p{N}_.-]{0,80}(?= ?:(?:\s|$))|"[^"]{1,80}"(?=:)|[a-z_]{2,80}(?= ?(?:：|:(?![/:\\\d]))))\s?[:：]\s*/u;

const CLOSING_QUOTES: Readonly<Record<string, string>> = { '"': '"', "'": "'", '“': '”', '‘': '’' };

/** Reads one value of an invalid file: as YAML where it is valid by itself, else as the text it shows. */
export function recoverValue(text: string, start: number, end: number): YamlNode {
  const first = text.charAt(start);
  if ('"\'[{|>'.includes(first)) {
    const strict = parseStrict(text, start, end);
    const [node] = 'documents' in strict ? strict.documents : [];
    if (node && (node.kind === 'text' || (node.flow && !text.slice(start, end).includes('：')))) return node;
  }

  const written = withoutComment(text.slice(start, end));
  if (/^(?:\[[^[\]]*\]?|【[^【】]*】)$/.test(written)) return recoverList(written, start);
  if (/^\{[^{}]*\}$/.test(written)) return recoverMap(written, start);
  return recoverText(written, start);
}

function withoutComment(written: string): string {
  const closingQuote = CLOSING_QUOTES[written.charAt(0)];
  const from = closingQuote ? written.lastIndexOf(closingQuote) + 1 : 0;
  const comment = written.slice(from).search(/\s#/);
  return (comment < 0 ? written : written.slice(0, from + comment)).trimEnd();
}

function recoverText(written: string, start: number): YamlText {
  const closingQuote = CLOSING_QUOTES[written.charAt(0)];
  const quoted = closingQuote !== undefined && written.length > 1 && written.endsWith(closingQuote);
  const unclosed = closingQuote !== undefined && !written.includes(closingQuote, 1);
  const inner = quoted ? written.slice(1, -1) : unclosed ? written.slice(1) : written;
  const lines = inner.split(/[\r\n]+/).map((line) => line.trim());
  return textNode(isNullWord(written) ? '' : lines.join(' '), start, start + written.length);
}

function recoverList(written: string, start: number): YamlNode {
  const list = listNode(start, true);
  for (const part of written.matchAll(/[^\s,，、[\]【】][^,，、\]】]*/g)) {
    list.items.push(recoverText(part[0].trimEnd(), start + part.index));
  }
  list.end = start + written.length;
  return list;
}

function recoverMap(written: string, start: number): YamlNode {
  const map = mapNode(start, true);
  const keys = [...written.matchAll(/([{,，]\s*)([a-z_]+)[:：]\s*/g)];
  keys.forEach((match, index) => {
    const [whole, opening = '', name = ''] = match;
    const keyStart = start + match.index + opening.length;
    const valueStart = match.index + whole.length;
    const value = written.slice(valueStart, keys[index + 1]?.index ?? -1).trimEnd();
    const key = textNode(name, keyStart, keyStart + name.length);
    addField(map, { key, value: recoverText(value, start + valueStart) }, []);
  });
  map.end = start + written.length;
  return map;
}
