// Several lines that a person typed, as part of a document. Lists, emphasis and closed code fences stay
// Markdown. Whatever could start a section, swallow later text or run as HTML is escaped.

const OPENING_FENCE = /^(?:`{3,}(?!.*`)|~{3,})/;
const CONTAINERS = String.raw`^(?:\s|>(?!>{6})|[-*+] (?![-*\s]*$)|\d{1,9}[.)] ){0,40}`;
const BLOCK_START = String.raw`#{1,6}(?:\s|$)|[-=_*][-=_*\s]*$|\x60{3}|~{3}|>{7}|<{7}(?:\s|$)|\[[^\]]*\]:`;
const STRUCTURE = RegExp(String.raw`(${CONTAINERS})(\\*)(?=${BLOCK_START})`);
/** A code span comes first, so that a tag inside one is passed over. */
const CODE_OR_TAG = /(?<![\\`])(`+)(?!`).*?(?<!`)\1(?!`)|(?<!\\)(\\*)<(?=[A-Za-z/!?])/g;

export function escapeUserText(text: string): string {
  const trimmed = text
    .replace(/\r\n?/g, '\n')
    // As Markdown shows it. The byte itself would make a short file pass for binary.
    .replaceAll('\0', '\uFFFD')
    .replace(/^\s*\n/, '')
    .trimEnd();
  return outsideFences(trimmed, (slashes) => `${slashes}${slashes}\\`);
}

/** What the person typed, given what `escapeUserText` wrote. */
export function unescapeUserText(markdown: string): string {
  return outsideFences(markdown, (slashes) =>
    slashes.length % 2 === 1 ? slashes.slice(0, (slashes.length - 1) / 2) : slashes,
  );
}

/** Rewrites the backslashes, if only none, before each dangerous mark. */
function outsideFences(text: string, rewrite: (slashes: string) => string): string {
  const lines = text.split(/\r\n?|\n/);
  let fencedUntil = -1;
  return lines
    .map((line, index) => {
      if (index > fencedUntil) fencedUntil = closingFence(lines, index);
      if (index <= fencedUntil) return line;
      const structure = STRUCTURE.exec(line);
      const [marks = '', containers = '', slashes = ''] = structure ?? [];
      // The marks of a fence open no code span, whether they are escaped or not.
      const [, ticks = '', rest = ''] = /^(`*)([^]*)/.exec(line.slice(marks.length)) ?? [];
      return structure
        ? containers + rewrite(slashes) + ticks + rewriteTags(rest, rewrite)
        : rewriteTags(line, rewrite);
    })
    .join('\n');
}

function rewriteTags(line: string, rewrite: (slashes: string) => string): string {
  return line.replace(CODE_OR_TAG, (code, _, slashes?: string) =>
    slashes === undefined ? code : `${rewrite(slashes)}<`,
  );
}

/** The line that closes a fence opened on this one, or -1. Readers disagree about indented fences. */
function closingFence(lines: readonly string[], opening: number): number {
  const marker = OPENING_FENCE.exec(lines[opening] ?? '')?.[0];
  if (marker === undefined) return -1;
  const closes = RegExp(String.raw`^\s*${marker.charAt(0)}{${marker.length},}\s*$`);
  const closing = lines.findIndex((line, index) => index > opening && closes.test(line));
  return lines[closing]?.startsWith(marker) ? closing : -1;
}
