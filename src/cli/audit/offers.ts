// What audits add to other commands: leads to a prompt, and a finding to the closing of its work.
import { t } from '@vscode/l10n';
import type { HandOff } from '../../guidance/actions';
import { wantsLeads, withLeads } from '../../guidance/audit/leads';
import { Survey } from '../../guidance/audit/survey';
import { findingsBehind, resolveQuestion } from '../../guidance/closing';
import { diagnose } from '../../guidance/doctor';
import { NodeChurn } from '../../system/node-churn';
import { NodeCodeHistory } from '../../system/node-code-history';
import { pause } from '../../system/pause';
import { oneLine } from '../../text/display';
import { resolveFinding } from '../../workflows/audit/close';
import { scopeOf } from '../../workflows/audit/scope';
import type { Item } from '../../workspace/item';
import type { FileChange } from '../../workspace/plan';
import { codeHost } from '../code-host';
import { accepted, describePlan } from '../report-plan';
import type { Session } from '../session';
import { agree, say } from '../terminal';

export function surveyOf({ folder, project: { files } }: Session): Promise<Survey> {
  return Survey.of({ files, history: new NodeCodeHistory(folder), churn: new NodeChurn(folder), pause });
}

/** Symbols and diagnostics need the editor. */
export async function promptWithLeads(session: Session, { item, prompt }: HandOff): Promise<string> {
  if (!wantsLeads(item)) return prompt;
  const { project } = session;
  const survey = await surveyOf(session);
  const hotSpots = survey.hotSpots(await survey.filesIn(scopeOf(project.snapshot().source(item.at.file))));
  const problems = await diagnose(project.files, [item.root], codeHost(session));
  return withLeads(prompt, item, { hotSpots, problems });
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
