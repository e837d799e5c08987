// What `advance` offers once it has closed a piece of work.
import { t } from '@vscode/l10n';
import {
  documentsPrompt,
  documentsQuestion,
  findingsBehind,
  proposeCommit,
  resolveQuestion,
} from '../guidance/closing';
import { obstacleMessage } from '../guidance/commit-scope';
import { NodeGit } from '../system/node-git';
import { oneLine } from '../text/display';
import { messageOf } from '../text/error-message';
import { resolveFinding } from '../workflows/audit/close';
import type { Item } from '../workspace/item';
import type { FileChange, Plan } from '../workspace/plan';
import { Refused } from './failures';
import { accepted, describePlan } from './report-plan';
import type { Session } from './session';
import { agree, say } from './terminal';
import { mentionGate } from './workbench/gate';

export async function offerClosing(
  session: Session,
  item: Item,
  closing: Plan,
  { asking, commit }: { asking: boolean; commit: boolean },
): Promise<void> {
  if (item.kind === 'feature') {
    if (!asking) say(documentsQuestion());
    else if (await agree(documentsQuestion())) say(`\n${documentsPrompt(item)}`);
  }
  mentionGate(session, item);
  say(t('Anything worth keeping? "stablehand capture --source {0}" writes a note.', item.id));
  if (!asking && !commit) return;
  const git = new NodeGit(session.folder);
  try {
    const proposal = await proposeCommit(git, item, closing);
    if (!proposal) {
      if (commit) say(t('Nothing was committed: git shows no change to these files.'));
      return;
    }
    const obstacle = await git.obstacle();
    if (obstacle) throw new Error(obstacleMessage(obstacle));
    say([proposal.message, ...proposal.own.map((path) => `  ${oneLine(path)}`)].join('\n'));
    if (proposal.others.length > 0) say(t('Other changed files are left out: {0}.', proposal.others.length));
    if (!commit && !(await agree(t('Commit these files?')))) return;
    await git.commit(proposal.own, proposal.message);
    say(t('Committed.'));
  } catch (error) {
    throw new Refused({
      message: t('The work is closed, but the commit failed: {0}', messageOf(error)),
    });
  }
}

/** Gives the changes that it made. */
export async function offerResolving(
  { index, project }: Session,
  work: Item,
  { asking, resolve }: { asking: boolean; resolve: boolean },
): Promise<FileChange[]> {
  const changes: FileChange[] = [];
  for (const finding of findingsBehind(index.items, work)) {
    if (resolve || (asking && (await agree(resolveQuestion(finding))))) {
      const plan = accepted(await project.perform(resolveFinding(finding)));
      say(describePlan(plan));
      changes.push(...plan.changes);
    } else if (!asking)
      say(t('It came from a finding. To resolve that: stablehand resolve {0}', oneLine(finding.id)));
  }
  return changes;
}
