// An epic is two files: the document that is approved, and the work file that tracks it.
import { sha256 } from '../../text/digest';
import { findSection, scanSections } from '../../text/markdown/sections';
import { fileName, joinPath, withoutExtension } from '../../workspace/files';
import { documentPath, type Item } from '../../workspace/item';
import type { UnitLocation } from '../../workspace/item-index';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';
import { readTasks, type Entry } from '../checklist/read';
import { statusWord } from '../common/vocabulary';

const PROGRESS_SECTION = /^(?:子项进度|(?:item )?progress$|items$)/i;
const STRUCK_OUT = /^[ \t]*[-*+] \[[-~]\].*$/gm;

export function epicSlug({ name, isFolder }: Pick<UnitLocation, 'name' | 'isFolder'>): string {
  return isFolder ? name : withoutExtension(name);
}

/** Where its work file is, or is to be written. The epic's own `work` field counts if that file is there. */
export function workPathOf(snapshot: Snapshot, root: string, slug: string, epic: Source | undefined): string {
  const named = fileName(epic?.field('work') ?? '');
  const path = joinPath(root, `work/${named}`);
  return named.startsWith('epic-') && snapshot.entry(path) ? path : joinPath(root, `work/epic-${slug}.md`);
}

export function workFileOf(snapshot: Snapshot, item: Item): Source | undefined {
  const path = documentPath(item, 'work');
  return path === undefined ? undefined : snapshot.source(path);
}

export function workPhase(workFile: Source | undefined): string {
  return statusWord(workFile?.field('phase') ?? '');
}

/** What `shasum -a 256` prints, since agents check it that way: every byte counts, frontmatter included. */
export function epicRevision(bytes: Uint8Array): string {
  return sha256(bytes);
}

/** The recorded digest, or `pending`. Anything else is given as written, and matches no file. */
export function approvedRevision(workFile: Source | undefined): string | undefined {
  const written = workFile?.field('approved_revision');
  if (written === undefined) return undefined;
  const digest = /\b[\da-f]{64}\b/i.exec(written)?.[0].toLowerCase();
  return digest ?? (/^(?:pending|待)/.test(statusWord(written)) ? 'pending' : written);
}

/** The revision that was approved, if the epic is no longer it. */
export function outdatedRevision(epic: Source, workFile: Source | undefined): string | undefined {
  const approved = approvedRevision(workFile);
  return approved === 'pending' || approved === epicRevision(epic.bytes) ? undefined : approved;
}

/** The boxes of its progress section; those among the notes below it are not items. */
export function progressOf({ text, frontmatter }: Source): readonly Entry[] {
  const section = findSection(scanSections(text, frontmatter.bodyStart), PROGRESS_SECTION);
  const listed = text.slice(section?.start ?? frontmatter.bodyStart, section?.end);
  return readTasks(listed.replace(STRUCK_OUT, '')).steps;
}
