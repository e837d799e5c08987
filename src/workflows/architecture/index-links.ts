// The index of the architecture folder, which links every document.
import { insertAt, type TextEdit } from '../../text/edits';
import { lineEndAt } from '../../text/lines';
import { markedLines } from '../../text/markdown/fences';
import { escapeMarkdown } from '../../text/markdown/inline';
import { encodedPath } from '../../text/markdown/links';
import { fileName, joinPath, parentPath, relativePath, withoutExtension } from '../../workspace/files';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';
import { titleOf } from '../common/document';
import { languageOf } from '../common/root-style';
import type { Wording } from '../common/template';
import { ARCHITECTURE_INDEXES } from '../knowledge/types';
import type { Language } from '../workflow';

const LONGEST_LINK_TEXT = 48;
const LIST_HEADING: Wording = { zh: '## 架构文档', en: '## Architecture documents' };
const LISTED_LINK = /^([-*+]) +\[.*?\]\((?![a-z]+:|\.\.\/)[^)]{0,300}\.md\)/;

export function indexIn(snapshot: Snapshot, folder: string): Source | undefined {
  const path = ARCHITECTURE_INDEXES.map((name) => joinPath(folder, name)).find((each) =>
    snapshot.entry(each),
  );
  return path === undefined ? undefined : snapshot.source(path);
}

export function mentions(index: Source, path: string): boolean {
  const written = relativePath(parentPath(index.path), path);
  // `ui.md` is not mentioned by `chat-ui.md`.
  const standsAlone = (name: string): boolean =>
    index.text
      .split(name)
      .slice(0, -1)
      .some((before) => !/[\w-]$/.test(before));
  return standsAlone(written) || standsAlone(encodedPath(written));
}

/** Below the index's last listed link, else in a new section at its end. */
export function addLink(index: Source, document: Source, language: Language = 'en'): TextEdit {
  const { text } = index;
  const name = withoutExtension(fileName(document.path));
  const title = titleOf(document) ?? name;
  const target = encodedPath(relativePath(parentPath(index.path), document.path));
  // A summary may be a long sentence.
  const link =
    title.length > LONGEST_LINK_TEXT
      ? `[${escapeMarkdown(name)}](${target}) — ${escapeMarkdown(title)}`
      : `[${escapeMarkdown(title)}](${target})`;
  const lines = [...markedLines(text, index.frontmatter.bodyStart)];
  let last = lines.findLastIndex((line) => !line.fenced && LISTED_LINK.test(line.text));
  const bullet = lines[last]?.text.charAt(0);
  while (last >= 0 && /^\s+\S/.test(lines[last + 1]?.text ?? '')) last++;
  const end = lines[last]?.end;
  const lineEnd = lineEndAt(text, end);
  if (end !== undefined) return insertAt(end, `${lineEnd}${bullet ?? '-'} ${link}`);
  const heading = LIST_HEADING[languageOf(index) ?? language];
  return insertAt(text.trimEnd().length, ['', '', heading, '', `- ${link}`].join(lineEnd));
}
