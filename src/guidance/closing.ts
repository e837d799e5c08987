// What is offered once a gate has closed a feature, an issue or a refactor.
import { t } from '@vscode/l10n';
import { oneLine, truncate } from '../text/display';
import { joinPath } from '../workspace/files';
import type { Git } from '../workspace/git';
import { isOpen, type Item } from '../workspace/item';
import type { Plan } from '../workspace/plan';
import { commitMessage } from './commit-message';
import { belongsTo } from './commit-scope';
import { listed, paragraphs } from './prompt/text';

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

/** The open findings that were promoted to this work. */
export function findingsBehind(items: readonly Item[], { id, root }: Item): Item[] {
  return items.filter(
    (item) => item.kind === 'finding' && item.root === root && isOpen(item) && item.links?.includes(id),
  );
}

export function resolveQuestion({ id, title }: Item): string {
  return t('It came from {0}: {1}. Resolve that finding?', oneLine(id), truncate(title, 80));
}

/** Undefined without git, or with nothing of the item's to commit. */
export async function proposeCommit(
  git: Git,
  item: Item,
  closing: Plan,
): Promise<CommitProposal | undefined> {
  const changed = (await git.changedFiles()) ?? [];
  const written = closing.changes.map(({ path }) => path);
  const isOwn = (path: string): boolean => belongsTo(item, path) || written.includes(path);
  const own = changed.filter(isOwn);
  if (own.length === 0) return undefined;
  const message = commitMessage(item, await git.recentCommits());
  return { message, own, others: changed.filter((path) => !isOwn(path)) };
}

/** For the agent that asked in an approval report. */
export function answeredPrompt(item: Item, report: string): string {
  return paragraphs([
    t('I have answered your question on {0}: {1}', oneLine(item.id), item.title),
    listed(t('Read first:'), [report]),
    t(
      'My answer is the last entry of its decision history. Go on as it says, and do nothing that I rejected.',
    ),
  ]);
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
