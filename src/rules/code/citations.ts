// The places where a document speaks of code.
import { codeReferencesIn, isMeantAsCode, type CodeReference } from '../../text/code-references';
import { markedLines, type MarkedLine } from '../../text/markdown/fences';
import { fileLinksIn } from '../../text/markdown/links';
import { blankComments } from '../../text/markdown/visible';
import { isMarkdown } from '../../workspace/files';
import type { Source } from '../../workspace/source';
import type { Document } from '../documents';
import { targetInRoot } from '../references';

const MAY_HOLD_REFERENCE = /[\w\]]\.[a-z]|:\d|[er]file|\.git/;
const MAY_HOLD_ANCHOR = /[a-z][:：#][\w:$]|L\d|lines? \d|第 ?L?\d/;
const LONGEST_LINE = 4000;
const CHANGE_LOG = /^(#{1,6}) .{0,8}(?:变更(?:日志|记录)|change ?log|history$)/i;

/** Every reference of a document, line by line. */
export function* referencesByLine(text: string): Generator<[MarkedLine, CodeReference[]], void> {
  let earlierPath: string | undefined;
  for (const line of markedLines(text)) {
    const references = referencesOn(line, earlierPath);
    earlierPath = references.at(-1)?.path ?? earlierPath;
    yield [line, references];
  }
}

function referencesOn(line: MarkedLine, earlierPath?: string): CodeReference[] {
  if (!MAY_HOLD_REFERENCE.test(line.text)) return [];
  return codeReferencesIn(line.text.slice(0, LONGEST_LINE), earlierPath)
    .filter((reference) => isMeantAsCode(line.text, reference))
    .map(({ start, end, path, lines, symbol }) => ({
      start: line.start + start,
      end: line.start + end,
      path,
      lines,
      symbol,
    }));
}

/** An anchor names a line or a symbol. */
export function isAnchor({ lines, symbol }: CodeReference): boolean {
  return lines.length > 0 || symbol !== undefined;
}

export interface Citation extends CodeReference {
  readonly written: string;
  /** Its line without the references, by which it is known in earlier versions. */
  readonly context: string;
  /** The target of a Markdown link. */
  readonly isLink?: boolean;
}

/** The references that a document stands by: not its examples, pasted output, comments or change log. */
export function citationsIn(text: string, onLines?: RegExp): Citation[] {
  const citations: Citation[] = [];
  const visible = blankComments(text);
  let logLevel: number | undefined;
  for (const line of markedLines(visible)) {
    if (line.fenced) continue;
    const level = line.text.startsWith('#') ? /^#{1,6}(?= )/.exec(line.text)?.[0].length : undefined;
    if (level !== undefined && level <= (logLevel ?? level))
      logLevel = CHANGE_LOG.test(line.text) ? level : undefined;
    const references = logLevel === undefined && onLines?.test(line.text) !== false ? referencesOn(line) : [];
    if (references.length === 0) continue;

    const gaps = [...references, line].map((_, index) =>
      visible.slice(references[index - 1]?.end ?? line.start, references[index]?.start ?? line.end),
    );
    const context = gaps.join('').trim();
    let afterLines = false;
    for (const { start, end, path, lines, symbol } of references) {
      const written = text.slice(start, end);
      // Away from an anchor, `:8080` is as likely a port.
      if (written.startsWith(':') && !afterLines) continue;
      afterLines = lines.length > 0;
      citations.push({ start, end, path, lines, symbol, written, context });
    }
  }
  return citations;
}

/** A live document, with what it says of the code. */
export interface Citing {
  readonly source: Source;
  readonly type: string;
  readonly isStanding: boolean;
  readonly citations: readonly Citation[];
}

export function citingOf(document: Document): Citing | undefined {
  const { source, type, live, item } = document;
  if (!live || !isMarkdown(source.path) || source.obstacle) return undefined;
  const { text, frontmatter } = source;
  // In open work a plain path is not checked, since its file may be still to come.
  const inBody = citationsIn(text, item && MAY_HOLD_ANCHOR).filter(
    ({ start }) => start >= frontmatter.bodyStart,
  );
  const links = fileLinksIn(text, frontmatter.bodyStart);
  const byStart = new Map(inBody.map((citation) => [citation.start, citation]));
  let next = 0;
  const unlinked = inBody.filter(({ start }) => {
    while ((links[next]?.end ?? Infinity) <= start) next++;
    return start < (links[next]?.start ?? Infinity);
  });

  const linked = links.flatMap((link): Citation[] => {
    const there = byStart.get(link.start);
    const same = there?.path === link.path ? there : undefined;
    if (same && isAnchor(same)) return [same];
    const isOwn = targetInRoot(document, link.path) !== undefined;
    if (isOwn || !/^\.\.?\/|^\//.test(link.path)) return same ? [same] : [];
    const written = text.slice(link.start, link.end);
    return [{ ...link, lines: [], symbol: undefined, written, context: '', ...same, isLink: true }];
  });
  const all = [...unlinked, ...linked].sort((a, b) => a.start - b.start);
  const citations = item ? all.filter((each) => isAnchor(each) || each.isLink) : all;
  return citations.length > 0 ? { source, type, isStanding: !item, citations } : undefined;
}
