// What a finding says, as Markdown that can stand in another document.
import { applyEdits } from '../../text/edits';
import { markedLines } from '../../text/markdown/fences';
import { encodedPath, fileLinksIn } from '../../text/markdown/links';
import { hasProse, headingLines, labelPattern } from '../../text/markdown/scan';
import { scanSections } from '../../text/markdown/sections';
import { parentPath, relativePath, resolvePath } from '../../workspace/files';
import type { Snapshot } from '../../workspace/snapshot';
import { STATUS_LABEL } from '../common/document';
import type { Finding } from './findings';
import { FINDING } from './outlines';

export type Carried = Readonly<Record<'summary' | 'evidence' | 'impact' | 'direction', string | undefined>>;

/** All below its title. */
export function bodySpan({ source, section }: Finding): { start: number; end: number } {
  if (section) return section;
  const { bodyStart } = source.frontmatter;
  const [title] = headingLines(source.text, bodyStart);
  const opensIt = title?.level === 1 && source.text.slice(bodyStart, title.start).trim() === '';
  return { start: opensIt ? title.end : bodyStart, end: source.text.length };
}

/** For a document in `folder`. A finding without a section of evidence is evidence as a whole. */
export function carriedFrom(snapshot: Snapshot, finding: Finding, folder: string): Carried {
  const { start, end } = bodySpan(finding);
  const body = finding.source.text.slice(start, end);
  const moved = (text: string): string | undefined =>
    hasProse(text) ? relinked(snapshot, flattened(text), parentPath(finding.source.path), folder) : undefined;
  const sections = scanSections(body);
  const part = (key: keyof Carried): string | undefined => {
    const section = sections.find(({ title }) => FINDING[key].known.test(title));
    return section && moved(body.slice(section.start, section.end));
  };
  const evidence = part('evidence');
  return evidence === undefined
    ? { summary: undefined, evidence: moved(body), impact: undefined, direction: undefined }
    : { summary: part('summary'), evidence, impact: part('impact'), direction: part('direction') };
}

const PROMOTED = labelPattern('promoted_to');

/** Without headings or an open fence, which would take over the new document, and without the finding's own state. */
function flattened(markdown: string): string {
  const lines = [...markedLines(`${markdown.trimEnd()}\nafter`)];
  const opening = lines.at(-1)?.fenced ? lines[lines.findLastIndex(({ fenced }) => !fenced) + 1] : undefined;
  const kept = lines
    .slice(0, -1)
    .filter(
      ({ text, fenced }) =>
        fenced || ![STATUS_LABEL, PROMOTED].some((label) => label.exec(text)?.index === 0),
    )
    .map(({ text, fenced }) => (fenced ? text : text.replace(/^ {0,3}#{1,6}\s+(\S(?:.*\S)?)\s*$/, '**$1**')));
  const closing = /^\s*(?:`{3,}|~{3,})/.exec(opening?.text ?? '') ?? [];
  return [...kept, ...closing].join('\n').replace(/^\s*\n/, '');
}

function relinked(snapshot: Snapshot, markdown: string, from: string, to: string): string {
  const edits = fileLinksIn(markdown).flatMap(({ start, end, path }) => {
    const target = resolvePath(from, path);
    return target !== undefined && snapshot.entry(target)
      ? [{ start, end, text: encodedPath(relativePath(to, target)) }]
      : [];
  });
  return applyEdits(markdown, edits);
}
