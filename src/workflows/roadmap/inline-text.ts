import { oneLine } from '../../text/display';
import { escapeMarkdown } from '../../text/markdown/inline';

/** A user's line as Markdown. Descriptions are full of `code`, which stays code unless it would split a table's cell. */
export function inlineText(text: string): string {
  return oneLine(text)
    .split(/(`[^`|]+`)/)
    .map((part, index) => (index % 2 === 1 ? part : part.replace(/\S(?:.*\S)?/, escapeMarkdown)))
    .join('');
}
