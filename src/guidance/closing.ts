// What is offered once a gate has closed a feature or an issue.
import { t } from '@vscode/l10n';
import { oneLine, truncate } from '../text/display';
import { isWithin, joinPath } from '../workspace/files';
import type { Git } from '../workspace/git';
import type { Item } from '../workspace/item';
import type { Plan } from '../workspace/plan';
import { listed, paragraphs } from './prompt';

export interface CommitProposal {
  readonly message: string;
  /** The changed files of the item, and the others that its closing wrote. */
  readonly own: readonly string[];
  readonly others: readonly string[];
}

/** Whether this item's next step is the gate that closes it. */
export function closesWork({ next }: Item): boolean {
  return next?.action === 'accept' || next?.action === 'verify-fix';
}

/** Undefined without git, or with nothing of the item's to commit. */
export async function proposeCommit(
  git: Git,
  item: Item,
  closing: Plan,
): Promise<CommitProposal | undefined> {
  const changed = (await git.changedFiles()) ?? [];
  const isOwn = (path: string): boolean =>
    isWithin(path, item.path) || closing.changes.some((change) => change.path === path);
  const own = changed.filter(isOwn);
  if (own.length === 0) return undefined;
  const message = `${item.kind === 'issue' ? 'fix' : 'feat'}: ${truncate(item.title, 66)}`;
  return { message, own, others: changed.filter((path) => !isOwn(path)) };
}

export function documentsQuestion(): string {
  return t('Do the requirement and architecture documents need an update?');
}

export function documentsPrompt(item: Item): string {
  const requirement = item.links?.find((id) => id.startsWith('requirement/'))?.slice('requirement/'.length);
  const requirements = joinPath(
    item.root,
    requirement === undefined ? 'requirements/' : `requirements/${requirement}.md`,
  );
  return paragraphs([
    t('{0} is accepted: {1}', oneLine(item.id), item.title),
    listed(t('Read first:'), [`${item.path}/`]),
    t(
      'Bring the requirement and architecture documents in line with what was built. Describe only what now exists, and tell me if nothing needs to change.',
    ),
    listed(t('Write to:'), [requirements, joinPath(item.root, 'architecture/')]),
  ]);
}
