import { linesOf, type Line } from '../lines';

export interface MarkedLine extends Line {
  /** True inside a code fence, and on the fence itself. */
  readonly fenced: boolean;
}

/** Lines for quick scans that must not take an example for the real thing. */
export function* markedLines(text: string, from = 0): Generator<MarkedLine, void> {
  let fence: string | undefined;
  for (const { start, end, text: line } of linesOf(text, from)) {
    const [, marker, info = ''] = /^\s*(`{3,}(?!.*`)|~{3,})(.*)/.exec(line.slice(0, 200)) ?? [];
    yield { start, end, text: line, fenced: fence !== undefined || marker !== undefined };
    if (fence === undefined) fence = marker;
    else if (marker?.startsWith(fence) && info.trim() === '') fence = undefined;
  }
}
