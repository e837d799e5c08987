import { oneLine } from '../display';

/** One line without bold, links and escapes. Code keeps its backticks, since they help a reader. */
export function plainText(markdown: string): string {
  const parts = oneLine(markdown).split(/(`[^`]*`)/);
  return parts.map((part, index) => (index % 2 === 1 ? part : withoutMarkup(part))).join('');
}

function withoutMarkup(text: string): string {
  return text
    .replace(/(?<!\\)\[([^[\]]*)\]\([^()]*\)/g, '$1')
    .replace(/(?<!\\)\*\*/g, '')
    .replace(/\\([!-/:-@[-`{-~])/g, '$1');
}

/** A user's line as Markdown that shows exactly that line. */
export function escapeMarkdown(text: string): string {
  return oneLine(text)
    .replace(/[\\`*[\]<>|~]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|(?<= )#(?=#*$)/gu, '\\$&')
    .replace(/^[#+=-]|(?<=^\d{1,9})[.)](?= |$)/, '\\$&');
}
