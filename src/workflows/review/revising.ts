import { t } from '@vscode/l10n';
import { oneLine, truncate } from '../../text/display';
import { fileName, isMarkdown, parentPath } from '../../workspace/files';
import type { Item } from '../../workspace/item';
import { topOf } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import { agentStep } from '../common/state';
import type { Brief, Workflow } from '../workflow';
import { awaitsRevision, requestedRevision } from './notes';
import { notesFileOf, notesPathOf, readNotes } from './notes-file';

const LISTED_NOTES = 12;
const FIRST_APPROVALS = new Set(['approve', 'confirm', 'choose-plan']);

/** Lets a request for changes to any of its documents take over a workflow's next step. */
export function withRevising(workflow: Workflow): Workflow {
  return {
    ...workflow,
    read: (snapshot, location) =>
      workflow.read(snapshot, location).map((item) => underReview(snapshot, item)),
    briefs: {
      ...workflow.briefs,
      revise: ({ snapshot, item }) => revisionBrief(snapshot, (item.next ?? item).at.file),
    },
  };
}

function underReview(snapshot: Snapshot, item: Item): Item {
  const { next } = item;
  // An agent that waits for an answer cannot revise anything.
  if (!next || item.phase === 'unknown' || next.action === 'answer' || item.parent !== undefined) return item;
  if (snapshot.list(notesPathOf(isMarkdown(item.path) ? parentPath(item.path) : item.path)).length === 0)
    return item;

  const awaited = item.documents.find(({ path }) => isMarkdown(path) && awaitsRevision(snapshot, path));
  if (awaited) {
    const reason = t('You asked for changes to {0}', fileName(awaited.path));
    return { ...item, next: agentStep('revise', t('Revise'), reason, topOf(awaited.path)) };
  }
  const revised = FIRST_APPROVALS.has(next.action) && requestedRevision(snapshot, next.at.file) !== undefined;
  return revised ? { ...item, next: { ...next, reason: t('It was revised after your notes') } } : item;
}

export function revisionBrief(snapshot: Snapshot, path: string): Brief {
  const open = readNotes(notesFileOf(snapshot, path)).filter(({ resolved }) => !resolved);
  const task = t(
    'I reviewed {0}, and my notes are in {1}. Revise the document for each open note, and tick its box ("- [x]") there once you have. Where you disagree, leave the box open and write why below the note, indented. Change nothing else: no status, and no code.',
    oneLine(path),
    oneLine(notesPathOf(path)),
  );
  const listed = open
    .slice(0, LISTED_NOTES)
    .map(({ section, text }) => `- ${oneLine(section)}: ${truncate(oneLine(text), 240)}`);
  return { task: [task, ...listed].join('\n'), write: [path, notesPathOf(path)] };
}
