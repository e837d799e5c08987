import { oneLine } from '../display';

/** One pattern, so that whichever starts first holds: an escaped backtick opens no code. */
const MARKUP = /\\([!-/:-@[-`{-~])|(`[^`]*`)|\[([^[\]]*)\]\([^()]*\)|\*\*/g;

/** Nothing shows or compares more, and megabytes of short words would take many times their size. */
const LONGEST = 100_000;

/** One line without bold, links and escapes. Code keeps its backticks, since they help a reader. */
export function plainText(markdown: string): string {
  return oneLine(markdown.slice(0, LONGEST)).replace(
    MARKUP,
    (_, escaped?: string, code?: string, linkText?: string) => escaped ?? code ?? plainText(linkText ?? ''),
  );
}

/** A user's line as Markdown that shows exactly that line. */
export function escapeMarkdown(text: string): string {
  return oneLine(text)
    .replace(/[\\`*[\]<>|~]|&(?=#?\w+;)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|(?<= )#(?=#*$)/gu, '\\$&')
    .replace(/^[#+=-]|(?<=^\d{1,9})[.)](?= |$)/, '\\$&');
}
