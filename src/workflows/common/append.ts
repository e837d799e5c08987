import { insertAt, type TextEdit } from '../../text/edits';
import { endOfLine, lineEndAt } from '../../text/lines';
import { markedLines } from '../../text/markdown/fences';
import type { Source } from '../../workspace/source';

/** Adds Markdown below the last text before `end`, after a blank line unless `gap` says otherwise. */
export function appendBefore({ text }: Source, end: number, markdown: string, gap = '\n\n'): TextEdit {
  const last = text.slice(0, end).trimEnd().length;
  const added = last === 0 ? `${markdown}\n` : closingFence(text.slice(0, last)) + gap + markdown;
  return insertAt(endOfLine(text, last), added.replaceAll('\n', lineEndAt(text, last)));
}

/** A fence that was left open would swallow what is added. */
function closingFence(text: string): string {
  const lines = [...markedLines(`${text}\nafter`)];
  if (!lines.at(-1)?.fenced) return '';
  const opening = lines[lines.findLastIndex(({ fenced }) => !fenced) + 1];
  return `\n${/^\s*(?:`{3,}|~{3,})/.exec(opening?.text ?? '')?.[0] ?? '```'}`;
}
