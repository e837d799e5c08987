// Where an audit should look first, for its scope and its prompt.
import type { HandOff } from '../../guidance/actions';
import { wantsLeads, withLeads } from '../../guidance/audit/leads';
import { Survey } from '../../guidance/audit/survey';
import { diagnose } from '../../guidance/doctor';
import { NodeChurn } from '../../system/node-churn';
import { NodeCodeHistory } from '../../system/node-code-history';
import { pause } from '../../system/pause';
import { scopeOf } from '../../workflows/audit/scope';
import { codeHost } from '../code-host';
import type { Session } from '../session';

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
