// A project's own way to work at a stage, in ROOT/playbooks/STAGE.md.
import { hasProse } from '../../text/markdown/scan';
import { parentPath } from '../../workspace/files';
import type { Snapshot } from '../../workspace/snapshot';
import { wordCount } from '../prompt/text';
import type { Stage } from './stages';

const MOST_PASTED_WORDS = 400;
const MOST_PASTED_CHARACTERS = 6000;

export interface Override {
  readonly path: string;
  /** Undefined where the agent is to read the file itself. */
  readonly text: string | undefined;
}

export function overridePath(root: string, stage: Stage): string {
  return `${root}/playbooks/${stage}.md`;
}

export function overrideOf(snapshot: Snapshot, root: string, stage: Stage): Override | undefined {
  const path = overridePath(root, stage);
  if (snapshot.entry(path)?.isFolder !== false) return undefined;
  // A link in a cloned repository may lead to any file of the user's, and a prompt leaves the machine.
  if ([path, parentPath(path), root].some((each) => snapshot.entry(each)?.isLink))
    return { path, text: undefined };
  const source = snapshot.source(path);
  if (source.unreadable) return { path, text: undefined };
  if (!hasProse(source.body)) return undefined;
  const text = source.body
    .replace(/\r\n?/g, '\n')
    .replace(/(?![\n\t])[\p{Cc}\u202A-\u202E\u2066-\u2069]/gu, ' ')
    .trim();
  const isShort = text.length <= MOST_PASTED_CHARACTERS && wordCount(text) <= MOST_PASTED_WORDS;
  return { path, text: isShort ? text : undefined };
}
