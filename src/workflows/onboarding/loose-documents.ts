import { t } from '@vscode/l10n';
import { inSentences } from '../../text/phrases';
import { fileName, isMarkdown, parentPath } from '../../workspace/files';
import { isRootName } from '../../workspace/roots';
import type { Snapshot } from '../../workspace/snapshot';
import { guessDocument } from './guess';
import { destinationOf, INDEX_NAME, UNNAMED, type LooseDocument } from './placement';

const DOCUMENT_FOLDERS =
  /^(?:docs?|documentation|designs?|design-docs|specs?|specifications?|adrs?|decisions|rfcs?|proposals|architecture|requirements|prds?|roadmap|plans?|notes|wiki|research|postmortems?|文档|设计|需求|架构)$/i;
/** People, hosting sites and agents look for these where they are. */
const FIXED =
  /^(?:readme|agents?|claude|gemini|qwen|codex|copilot-instructions|cursorrules|skill|context|changelog|changes|history|licen[cs]e|copying|notice|authors|maintainers|contributing|contributors|code[-_]of[-_]conduct|security|support|governance|_sidebar|_navbar|summary)(?:[_-](?:zh|cn|en|ja|ko)[\w-]*)?(?:\.[\w-]+)*\.(?:md|markdown)$|^readme|\.(?:instructions|prompt|agent)\.md$/i;
const SITE_MARKS =
  /^(?:mkdocs\.ya?ml|docusaurus\.config\.\w+|\.vitepress|\.vuepress|book\.toml|conf\.py|_config\.yml|_sidebar\.md)$/;
/** Where the codesop and superpowers workflows keep theirs. */
const OF_OTHER_WORKFLOWS = /^PRD\.md$|^docs\/superpowers\//;
const ORDER = ['high', 'medium', 'low'];

export function neverMoves(path: string): boolean {
  return FIXED.test(fileName(path));
}

/** `paths` are the project's files that git does not ignore. The surest come first; no two get one destination. */
export function looseDocuments(
  snapshot: Snapshot,
  paths: readonly string[],
  { root, today, hasIndex }: { root: string; today: string; hasIndex: boolean },
): LooseDocument[] {
  const taken = new Set(hasIndex ? [`${root}/architecture/${INDEX_NAME}.md`.toLowerCase()] : []);
  const isFree = (document: LooseDocument): boolean => {
    const path = destinationOf(root, document);
    const hasFolder = ['design', 'issue', 'roadmap'].includes(document.kind);
    return !taken.has(path.toLowerCase()) && !snapshot.entry(hasFolder ? parentPath(path) : path);
  };
  return paths
    .filter((path) => isLoose(snapshot, path))
    .sort((a, b) => a.split('/').length - b.split('/').length || (a < b ? -1 : 1))
    .map((path) => withDoubts(snapshot, guessDocument(snapshot.source(path), today)))
    .sort((a, b) => ORDER.indexOf(a.confidence) - ORDER.indexOf(b.confidence))
    .map((guess) => {
      const base = guess.name === INDEX_NAME ? 'overview' : guess.name;
      let document = isFree(guess) ? guess : { ...guess, name: base };
      for (let number = 2; !isFree(document); number++) document = { ...guess, name: `${base}-${number}` };
      taken.add(destinationOf(root, document).toLowerCase());
      return document;
    });
}

function isLoose(snapshot: Snapshot, path: string): boolean {
  const folders = path.split('/').slice(0, -1);
  if (!isMarkdown(path) || neverMoves(path) || /(?:^|\/)\./.test(path) || folders.some(isRootName))
    return false;
  if (folders[0] !== undefined && !DOCUMENT_FOLDERS.test(folders[0])) return false;
  if (folders.some((name) => /^(?:node_modules|vendor|fixtures|_build)$/.test(name))) return false;
  return snapshot.entry(path)?.isLink === false && !snapshot.source(path).unreadable;
}

/** However plain its kind, a document that something else reads in place waits for the person. */
function withDoubts(snapshot: Snapshot, document: LooseDocument): LooseDocument {
  const { path } = document;
  const [top = ''] = path.split('/');
  const isOnSite =
    top !== path &&
    ['', top].some((folder) => snapshot.list(folder).some(({ name }) => SITE_MARKS.test(name)));
  const source = snapshot.source(path);
  const doubt = [
    isOnSite && t('It may be a page of a documentation site.'),
    document.name === UNNAMED && t('It needs a name.'),
    OF_OTHER_WORKFLOWS.test(path) && t('Other agent workflows look for it where it is.'),
    /^_?index\./i.test(fileName(path)) && t("It is its folder's index."),
    (source.obstacle ?? source.damage) && t('Its links cannot be updated.'),
  ].find((each) => typeof each === 'string');
  if (doubt === undefined) return document;
  const confidence = document.confidence === 'high' ? 'medium' : document.confidence;
  return { ...document, confidence, reason: inSentences([document.reason, doubt]) };
}
