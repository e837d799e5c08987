import { linesOf, type Line } from '../lines';

export interface MarkedLine extends Line {
  /** True inside a code fence, and on the fence itself. */
  readonly fenced: boolean;
}

const FENCE = /^\s*(`{3,}(?!.*`)|~{3,})(.*)/;

/** Lines for quick scans that must not take an example for the real thing. */
export function* markedLines(text: string, from = 0): Generator<MarkedLine, void> {
  let fence: string | undefined;
  for (const { start, end, text: line } of linesOf(text, from)) {
    const match = /^\s*(?:```|~~~)/.test(line) ? FENCE.exec(line.slice(0, 200)) : undefined;
    const marker = match?.[1];
    yield { start, end, text: line, fenced: fence !== undefined || marker !== undefined };
    if (fence === undefined) fence = marker;
    else if (marker?.startsWith(fence) && match?.[2]?.trim() === '') fence = undefined;
  }
}
