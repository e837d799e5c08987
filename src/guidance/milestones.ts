// The earlier texts of a document, which a review compares it with.
import { bodyRevision } from '../text/digest';
import { approvedRevision, epicRevision, outdatedRevision, workFileOf } from '../workflows/epic/files';
import { requestedRevision } from '../workflows/review/notes';
import type { Git } from '../workspace/git';
import type { Item } from '../workspace/item';
import type { Project } from '../workspace/project';
import type { Snapshot } from '../workspace/snapshot';
import { Source } from '../workspace/source';

/** An earlier text of the document that the person has decided on. */
export interface Milestone {
  readonly kind: 'approval' | 'request';
  readonly revision: string;
}

/** Those that the present text differs from. An approval of the present text settles every earlier one. */
export function milestonesOf(snapshot: Snapshot, document: Source, item?: Item): Milestone[] {
  const present = bodyRevision(document.body);
  const approved = document.field('approved_revision');
  const requested = requestedRevision(snapshot, document.path);
  if (approved === present) return [];
  if (item?.kind === 'epic' && item.at.file === document.path)
    return epicMilestones(snapshot, document, item);
  return [
    { kind: 'approval', revision: approved ?? '' } as const,
    { kind: 'request', revision: requested === approved ? '' : (requested ?? '') } as const,
  ].filter(({ revision }) => revision.startsWith('sha256:') && revision !== present);
}

/** An epic's approval stands in its work file. Closing the epic changes it, which is no cause for doubt. */
function epicMilestones(snapshot: Snapshot, epic: Source, item: Item): Milestone[] {
  if (!item.next) return [];
  const workFile = workFileOf(snapshot, item);
  if (approvedRevision(workFile) === epicRevision(epic.bytes)) return [];
  const approved = outdatedRevision(epic, workFile);
  const requested = requestedRevision(snapshot, epic.path);
  const milestones: Milestone[] = approved === undefined ? [] : [{ kind: 'approval', revision: approved }];
  return requested === undefined || requested === bodyRevision(epic.body)
    ? milestones
    : [...milestones, { kind: 'request', revision: requested }];
}

/** The body that had this revision: as Stablehand kept it, else from git. */
export async function findRevision(
  project: Project,
  git: Git | undefined,
  path: string,
  revision: string,
): Promise<string | undefined> {
  const kept = project.writer.keptText(revision);
  if (kept !== undefined || !git) return kept;
  for await (const content of git.earlierContents(path)) {
    const { body } = new Source(path, content);
    if (bodyRevision(body) === revision || epicRevision(content) === revision) return body;
  }
  return undefined;
}
