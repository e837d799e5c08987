import { t } from '@vscode/l10n';
import type * as Jsonc from 'jsonc-parser';
import type { Span } from '../edits';
import { jsonc } from '../libraries';
import { countMatches } from '../patterns';

export type JsonNode = Jsonc.Node;

export interface JsonFault {
  readonly offset: number;
  readonly message: string;
  /** The value itself is whole, and other text follows it. */
  readonly trailing?: boolean;
}

/** As much as could be read, and the first thing that a strict reader would reject. */
export interface Json {
  readonly root: JsonNode | undefined;
  readonly fault: JsonFault | undefined;
}

const MAX_TOKENS = 500_000;

/** Each takes up to a hundred times its size once it is read. */
export function hasTooManyTokens(text: string): boolean {
  if (text.length <= MAX_TOKENS) return false;
  // The scanner builds a string from a piece for each escape, so those are counted before it runs.
  let tokens = countMatches(text, /\\[^]/g, MAX_TOKENS);
  const scanner = jsonc().createScanner(text, true);
  for (; tokens <= MAX_TOKENS && scanner.getPosition() < text.length; tokens++) scanner.scan();
  return tokens > MAX_TOKENS;
}

export function readJson(text: string): Json {
  if (hasTooManyTokens(text)) {
    const message = t('This JSON has more than the limit of 500,000 values and marks, and was not read.');
    return { root: undefined, fault: { offset: 0, message } };
  }
  const errors: Jsonc.ParseError[] = [];
  try {
    const root = jsonc().parseTree(text, errors, { disallowComments: true });
    return { root, fault: errors[0] && faultOf(text, root, errors[0]) };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { root: undefined, fault: { offset: 0, message: t('This JSON is nested too deeply to read.') } };
  }
}

function faultOf(text: string, root: JsonNode | undefined, { error, offset }: Jsonc.ParseError): JsonFault {
  if (text.trim() === '') return { offset: 0, message: t('This is not valid JSON: the file is empty.') };
  if (offset >= text.trimEnd().length)
    return { offset: text.trimEnd().length, message: t('This is not valid JSON: it ends too early.') };
  if (root && offset >= spanOf(root).end) {
    const message = t('This is not valid JSON: text was appended after its closing bracket.');
    return { offset, message, trailing: true };
  }
  return { offset, message: causeOf(jsonc().printParseErrorCode(error)) };
}

function causeOf(code: string): string {
  if (code === 'CommaExpected') return t('This is not valid JSON: a comma is missing before this.');
  if (code === 'InvalidCommentToken') return t('This is not valid JSON: comments are not allowed.');
  if (code === 'PropertyNameExpected' || code === 'ValueExpected')
    return t('This is not valid JSON: a value is missing, or the comma before this is one too many.');
  return t('This is not valid JSON: check the quotes, colons and brackets on this line.');
}

export function spanOf({ offset, length }: JsonNode): Span {
  return { start: offset, end: offset + length };
}

/** Of a repeated key the last counts, as with `JSON.parse`. */
export function memberOf(node: JsonNode | undefined, key: string): JsonNode | undefined {
  if (node?.type !== 'object') return undefined;
  return node.children?.findLast(({ children }) => children?.[0]?.value === key)?.children?.[1];
}

export function keysOf(node: JsonNode | undefined): string[] {
  if (node?.type !== 'object') return [];
  return [...new Set((node.children ?? []).flatMap(({ children }) => stringOf(children?.[0]) ?? []))];
}

export function elementsOf(node: JsonNode | undefined): readonly JsonNode[] {
  return node?.type === 'array' ? (node.children ?? []) : [];
}

/** Undefined for a blank string too. */
export function stringOf(node: JsonNode | undefined): string | undefined {
  return node?.type === 'string' ? String(node.value).trim() || undefined : undefined;
}

export function stringAt(node: JsonNode | undefined, key: string): string | undefined {
  return stringOf(memberOf(node, key));
}

export function stringsAt(node: JsonNode | undefined, key: string): string[] {
  return elementsOf(memberOf(node, key)).flatMap((element) => stringOf(element) ?? []);
}
