import { t } from '@vscode/l10n';
import { insertAt, type TextEdit } from '../text/edits';
import { lineEndAt } from '../text/lines';
import { markedLines } from '../text/markdown/fences';
import { escapeMarkdown } from '../text/markdown/inline';
import { encodedPath } from '../text/markdown/links';
import { titleOf } from '../workflows/common/document';
import { languageOf } from '../workflows/common/root-style';
import type { Wording } from '../workflows/common/template';
import {
  fileName,
  isMarkdown,
  joinPath,
  parentPath,
  relativePath,
  withoutExtension,
} from '../workspace/files';
import type { Source } from '../workspace/source';
import { ARCHITECTURE_INDEXES, type Document } from './documents';
import { fixIn, titleLine, type Rule } from './rule';

const GROUP_SIZE = 6;
const LONGEST_LINK_TEXT = 48;
const LIST_HEADING: Wording = { zh: '## 架构文档', en: '## Architecture documents' };
const LISTED_LINK = /^([-*+]) +\[.*?\]\((?![a-z]+:|\.\.\/)[^)]*\.md\)/;

function indexIn({ snapshot }: Document, folder: string): Source | undefined {
  const path = ARCHITECTURE_INDEXES.map((name) => joinPath(folder, name)).find((each) =>
    snapshot.entry(each),
  );
  return path === undefined ? undefined : snapshot.source(path);
}

function mentions(index: Source, path: string): boolean {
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
function addLink(index: Source, document: Source): TextEdit {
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
  const heading = LIST_HEADING[languageOf(index) ?? 'en'];
  return insertAt(text.trimEnd().length, ['', '', heading, '', `- ${link}`].join(lineEnd));
}

const notInIndex: Rule = {
  id: 'not-in-index',
  severity: 'warning',
  on: ['architecture'],
  *check(document) {
    const { source, location } = document;
    const index = indexIn(document, joinPath(location.root, 'architecture'));
    if (!index || index.obstacle) return;
    const nearer = location.isFolder ? indexIn(document, parentPath(source.path)) : undefined;
    if (mentions(index, source.path) || (nearer && mentions(nearer, source.path))) return;
    const name = fileName(index.path);
    yield {
      at: titleLine(source),
      message: t('{0} does not link to this document, so an agent may not find it. Add a link.', name),
      fix: fixIn(index, 'mechanical', t('Add a link to {0}', name), [addLink(index, source)]),
    };
  },
};

const ungrouped: Rule = {
  id: 'ungrouped-architecture',
  severity: 'info',
  on: ['architecture'],
  *check({ snapshot, source, location }) {
    const type = /^[^-]+(?=-)/.exec(location.name)?.[0];
    if (location.isFolder || type === undefined) return;
    const group = snapshot
      .list(parentPath(source.path))
      .filter(({ name, isFolder }) => !isFolder && isMarkdown(name) && name.startsWith(`${type}-`));
    if (group.length < GROUP_SIZE || group[0]?.name !== location.name) return;
    yield {
      at: titleLine(source),
      message: t('{0} documents have the type "{1}". Move them into architecture/{1}/.', group.length, type),
    };
  },
};

export const ARCHITECTURE_RULES: readonly Rule[] = [notInIndex, ungrouped];
