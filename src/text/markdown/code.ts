// Any text as Markdown code, which nothing in it can close.
import { oneLine } from '../display';

export function codeSpan(text: string): string {
  const ticks = ticksAround(text, 1);
  return ticks.length > 1 ? `${ticks} ${oneLine(text)} ${ticks}` : `\`${oneLine(text)}\``;
}

export function codeBlock(lines: readonly string[], language: string): string {
  const code = lines.join('\n');
  const fence = ticksAround(code, 3);
  return `${fence}${/^[\w+#-]+$/.test(language) ? language : ''}\n${code}\n${fence}`;
}

/** Without the indentation that all of them share. */
export function outdented(lines: readonly string[]): string[] {
  const indent = lines.reduce(
    (least, line) => (line.trim() === '' ? least : Math.min(least, line.search(/\S/))),
    Infinity,
  );
  return lines.map((line) => line.slice(indent));
}

function ticksAround(text: string, least: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}
