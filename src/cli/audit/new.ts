import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { inSentences } from '../../text/phrases';
import { supersede } from '../../workflows/audit/close';
import { earlierAudits, newAudit } from '../../workflows/audit/create';
import { openAudit } from '../../workflows/audit/open';
import { isWholeRepository, scopeFault } from '../../workflows/audit/scope';
import { NATURES, type Nature } from '../../workflows/audit/terms';
import type { NewUnit } from '../../workflows/common/new-unit';
import { newRefactor } from '../../workflows/refactor/create';
import { parentPath } from '../../workspace/files';
import type { Item } from '../../workspace/item';
import { Refused } from '../failures';
import { calledOff } from '../gate';
import type { NewOptions } from '../options';
import { accepted, describePlan, run } from '../report-plan';
import type { Session } from '../session';
import { agree, canAsk, say } from '../terminal';
import { surveyOf } from './leads';

export interface ScopedOptions extends NewOptions {
  readonly scope?: string;
  readonly dimensions?: readonly Nature[];
  readonly yes?: boolean;
}

export async function createAudit(session: Session, unit: NewUnit, options: ScopedOptions): Promise<void> {
  const { project, index } = session;
  const { scope = options.summary, dimensions = NATURES, dryRun, yes } = options;
  const action = newAudit({ ...unit, scope, dimensions });
  const survey = await surveyOf(session);
  if (isWholeRepository(scope)) {
    const folders = survey
      .suggestions(index.items)
      .map(({ folder, reason }) => t('{0} ({1})', folder, reason));
    const advice = folders.length > 0 ? t('For --scope, consider: {0}', folders.join('; ')) : '';
    throw new Refused({ message: `${scopeFault(scope) ?? ''} ${advice}` });
  }
  const planned = accepted(action(project.snapshot()));
  const files = await survey.filesIn(scope);
  say(inSentences([t('Files in the scope: {0}.', files.length), ...survey.adviceOn(files)]));
  const asking = canAsk() && !yes && !dryRun;
  if (asking && !(await agree(t('Go ahead?')))) throw calledOff();
  await run(session, action, options);
  if (dryRun) return;

  const path = parentPath(planned.reveal?.file ?? '');
  const { item } = openAudit(project.snapshot(), { root: path.split('/', 1).join(), path });
  if (!item) return;
  await offerSuperseding(session, item, asking);
  say(t("The scan is the agent's. For its prompt: stablehand prompt {0}", item.id));
}

export function createRefactor(session: Session, unit: NewUnit, options: ScopedOptions): Promise<void> {
  return run(session, newRefactor({ ...unit, scope: options.scope }), options);
}

async function offerSuperseding({ project, index }: Session, audit: Item, asking: boolean): Promise<void> {
  for (const old of earlierAudits(project.snapshot(), index.items, audit)) {
    const action = supersede(old, audit);
    const plan = action(project.snapshot());
    if (plan.kind === 'refusal') continue;
    say(t('{0} has the same scope.', oneLine(old.id)));
    if (!asking) {
      say(t('To supersede it: stablehand supersede {0} --by {1}', oneLine(old.id), audit.id));
      continue;
    }
    say(describePlan(plan));
    if (await agree(t('Go ahead?'))) accepted(await project.apply(action, plan));
  }
}
