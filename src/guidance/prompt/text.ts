// The forms that every prompt is written in.
import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';

export function listed(heading: string, lines: readonly string[]): string {
  return lines.length === 0 ? '' : [heading, ...lines.map((line) => `- ${oneLine(line)}`)].join('\n');
}

/** As many lines as fit into a number of words, and how many more there are. */
export function listedWithin(heading: string, lines: readonly string[], words: number): string {
  return listed(heading, withRest(fitting(lines, words), lines.length));
}

export function withRest(shown: readonly string[], total: number): string[] {
  return total > shown.length ? [...shown, t('and {0} more', total - shown.length)] : [...shown];
}

/** The first lines that together have at most this many words. */
export function fitting(lines: readonly string[], words: number): string[] {
  let left = words;
  const end = lines.findIndex((line) => (left -= wordCount(line) + 1) < 0);
  return lines.slice(0, end < 0 ? undefined : end);
}

export function paragraphs(parts: readonly (string | undefined)[]): string {
  return `${parts.filter((part) => part !== undefined && part !== '').join('\n\n')}\n`;
}

/** Two Chinese characters count as one word. */
export function wordCount(text: string): number {
  return text.match(/\p{Script=Han}{1,2}|[^\s\p{Script=Han}，。；：、]+/gu)?.length ?? 0;
}
