// From code back to knowledge: the documents that speak of a file.
import { t } from '@vscode/l10n';
import { referencesByLine } from '../rules/code/citations';
import { filesCalled, narrowed, type CodeFiles } from '../rules/code/code-files';
import { REVIEW_NOTES, type Document } from '../rules/documents';
import type { Span } from '../text/edits';
import { shared } from '../text/shared';
import { titleOf } from '../workflows/common/document';
import { statusWord } from '../workflows/common/vocabulary';
import { fileName, withoutExtension } from '../workspace/files';
import { isOpen, type Item } from '../workspace/item';
import type { Place } from '../workspace/problem';
import type { Snapshot } from '../workspace/snapshot';

/** How each sort of document is counted, most pressing first. */
const SORTS = {
  finding: (count) => (count === 1 ? t('1 open finding') : t('{0} open findings', count)),
  issue: (count) => (count === 1 ? t('1 open issue') : t('{0} open issues', count)),
  pitfall: (count) => (count === 1 ? t('1 pitfall') : t('{0} pitfalls', count)),
  decision: (count) => (count === 1 ? t('1 decision') : t('{0} decisions', count)),
  feature: (count) => (count === 1 ? t('1 open feature') : t('{0} open features', count)),
  work: (count) => (count === 1 ? t('1 open item') : t('{0} open items', count)),
  architecture: (count) =>
    count === 1 ? t('1 architecture document') : t('{0} architecture documents', count),
  requirement: (count) => (count === 1 ? t('1 requirement') : t('{0} requirements', count)),
  note: (count) => (count === 1 ? t('1 note') : t('{0} notes', count)),
  history: (count) => (count === 1 ? t('1 closed item') : t('{0} closed items', count)),
} as const satisfies Record<string, (count: number) => string>;

export type Sort = keyof typeof SORTS;

const SORTS_IN_LENS = 4;

/** A piece of work or a standing document. */
export interface Speaker {
  readonly id: string;
  readonly title: string;
  readonly sort: Sort;
  readonly date: string | undefined;
}

export interface Mention extends Place, Span {
  readonly speaker: Speaker;
  /** The path as written, and the first line that it names. */
  readonly written: string;
  readonly codeLine: number | undefined;
}

function speakerOf({ source, type, live }: Document, item: Item | undefined): Speaker | undefined {
  if (item) {
    const open = (['finding', 'issue', 'feature'] as const).find((kind) => kind === item.kind) ?? 'work';
    return {
      id: `${item.root}:${item.id}`,
      title: item.title,
      sort: isOpen(item) ? open : 'history',
      date: item.date,
    };
  }
  // Outdated knowledge would mislead.
  if (!live) return undefined;
  const isPitfall = statusWord(source.field('track') ?? '') === 'pitfall';
  const sort = (['decision', 'architecture', 'requirement'] as const).find((each) => type.startsWith(each));
  const title = titleOf(source) ?? withoutExtension(fileName(source.path));
  return {
    id: source.path,
    title,
    sort: isPitfall ? 'pitfall' : (sort ?? 'note'),
    date: source.field('date'),
  };
}

export function mentionsIn(document: Document): Mention[] {
  const { source, type, item, items } = document;
  if (type === REVIEW_NOTES) return [];
  // Findings and roadmap items may be written inside their parent's file.
  const parts = items.filter(({ parent, path }) => parent !== undefined && path === source.path);
  const speakers = new Map<Item | undefined, Speaker | undefined>();
  const mentions: Mention[] = [];
  let line = 0;
  let partsEnded = false;
  for (const [{ text, fenced }, references] of referencesByLine(source.text)) {
    line++;
    if (parts.some(({ at }) => at.line === line)) partsEnded = false;
    else if (!fenced && item?.parent === undefined && text.startsWith('## ')) partsEnded = true;
    for (const { path, lines, start, end } of references) {
      const owner = (partsEnded ? undefined : parts.findLast(({ at }) => at.line <= line)) ?? item;
      if (!speakers.has(owner)) speakers.set(owner, structuredClone(speakerOf(document, owner)));
      const speaker = speakers.get(owner);
      // Of closed work, the first mention of each path is enough.
      if (
        !speaker ||
        (speaker.sort === 'history' &&
          mentions.some((each) => each.written === path && each.speaker === speaker))
      )
        continue;
      mentions.push({
        file: source.path,
        line,
        start,
        end,
        speaker,
        written: shared(path),
        codeLine: lines[0]?.[0],
      });
    }
  }
  return mentions;
}

/** Those of one document's mentions that mean `path`. */
export function mentionsOfFile(
  snapshot: Snapshot,
  files: CodeFiles,
  mentions: readonly Mention[],
  path: string,
): Mention[] {
  const name = fileName(path);
  const named = mentions
    .filter(({ written }) => written.endsWith(name))
    .map((mention) => ({ mention, candidates: filesCalled(snapshot, files, mention.file, mention.written) }));
  const spelledOut = new Set(named.flatMap(({ candidates }) => (candidates.length === 1 ? candidates : [])));
  return named
    .filter(({ candidates }) => narrowed(candidates, spelledOut).join() === path)
    .map(({ mention }) => mention);
}

export interface MentionGroup {
  /** Such as "2 open findings". */
  readonly label: string;
  readonly sort: Sort;
  /** Newest first. Closed work has one each. */
  readonly mentions: readonly Mention[];
}

export function groupMentions(mentions: readonly Mention[]): MentionGroup[] {
  return (Object.keys(SORTS) as Sort[]).flatMap((sort) => {
    const keyOf = ({ speaker, file, line }: Mention): string =>
      sort === 'history' ? speaker.id : `${file}:${line}`;
    const all = mentions.filter(({ speaker }) => speaker.sort === sort);
    const firsts = new Map(all.toReversed().map((mention) => [keyOf(mention), mention]));
    const own = all
      .filter((mention) => firsts.get(keyOf(mention)) === mention)
      .sort((a, b) => (b.speaker.date ?? '').localeCompare(a.speaker.date ?? ''));
    const count = new Set(own.map(({ speaker }) => speaker.id)).size;
    return count > 0 ? [{ label: SORTS[sort](count), sort, mentions: own }] : [];
  });
}

/** Closed work is counted only where nothing else speaks of the file. */
export function mentionSummary(groups: readonly MentionGroup[]): string {
  const current = groups.filter(({ sort }) => sort !== 'history');
  const labels = (current.length > 0 ? current : groups).map(({ label }) => label);
  return [...labels.slice(0, SORTS_IN_LENS), ...(labels.length > SORTS_IN_LENS ? ['…'] : [])].join(' · ');
}
