// The places where a document speaks of code.
import { codeReferencesIn, isMeantAsCode, type CodeReference } from '../../text/code-references';
import { applyEdits } from '../../text/edits';
import { markedLines, type MarkedLine } from '../../text/markdown/fences';
import { fileLinksIn } from '../../text/markdown/links';
import { isMarkdown } from '../../workspace/files';
import type { Source } from '../../workspace/source';
import type { Document } from '../documents';
import { targetInRoot } from '../references';

const MAY_HOLD_REFERENCE = /[\w\]]\.[a-z]|:\d|[er]file|\.git/;
const LONGEST_LINE = 4000;
const CHANGE_LOG = /^(#{1,6}) .{0,8}(?:变更(?:日志|记录)|change ?log|history$)/i;

/** Every reference of a document, line by line. */
export function* referencesByLine(text: string): Generator<[MarkedLine, CodeReference[]], void> {
  let earlierPath: string | undefined;
  for (const line of markedLines(text)) {
    const found = MAY_HOLD_REFERENCE.test(line.text)
      ? codeReferencesIn(line.text.slice(0, LONGEST_LINE), earlierPath)
      : [];
    const meant = found.filter((reference) => isMeantAsCode(line.text, reference));
    earlierPath = meant.at(-1)?.path ?? earlierPath;
    yield [
      line,
      meant.map((each) => ({ ...each, start: line.start + each.start, end: line.start + each.end })),
    ];
  }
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
export function citationsIn(text: string): Citation[] {
  const citations: Citation[] = [];
  const visible = text.replace(/(?<!`)<!--[^]*?-->/g, (comment) => comment.replace(/[^\r\n]/g, ' '));
  let logLevel: number | undefined;
  for (const [line, references] of referencesByLine(visible)) {
    if (line.fenced) continue;
    const level = /^#{1,6}(?= )/.exec(line.text)?.[0].length;
    if (level !== undefined && level <= (logLevel ?? level))
      logLevel = CHANGE_LOG.test(line.text) ? level : undefined;
    if (logLevel !== undefined || references.length === 0) continue;

    const blanks = references.map(({ start, end }) => ({
      start: start - line.start,
      end: end - line.start,
      text: '',
    }));
    const context = applyEdits(line.text, blanks).trim();
    let afterLines = false;
    for (const reference of references) {
      const written = text.slice(reference.start, reference.end);
      // Away from an anchor, `:8080` is as likely a port.
      if (written.startsWith(':') && !afterLines) continue;
      afterLines = reference.lines.length > 0;
      citations.push({ ...reference, written, context });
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
  const inBody = citationsIn(text).filter(({ start }) => start >= frontmatter.bodyStart);
  const links = fileLinksIn(text, frontmatter.bodyStart);
  const isInLink = ({ start }: Citation): boolean =>
    links.some((link) => start >= link.start && start < link.end);

  const linked = links.flatMap((link): Citation[] => {
    const same = inBody.find(({ start, path }) => start === link.start && path === link.path);
    if (same && isAnchor(same)) return [same];
    const isOwn = targetInRoot(document, link.path) !== undefined;
    if (isOwn || !/^\.\.?\/|^\//.test(link.path)) return same ? [same] : [];
    const written = text.slice(link.start, link.end);
    return [{ ...link, lines: [], symbol: undefined, written, context: '', ...same, isLink: true }];
  });
  const citations = [...inBody.filter((each) => !isInLink(each)), ...linked].sort(
    (a, b) => a.start - b.start,
  );
  return citations.length > 0 ? { source, type, isStanding: !item, citations } : undefined;
}
