// Requirements and architecture documents: new, update, review and group.
import { t } from '@vscode/l10n';
import { withProblemAdvice } from '../../guidance/doctor';
import { groupArchitecture } from '../../guidance/grouping';
import { isUpdatable, updatePrompt } from '../../guidance/standing-prompt';
import { newArchitecture } from '../../workflows/architecture/create';
import { isDueForGrouping, typeInName } from '../../workflows/architecture/naming';
import type { NewUnit } from '../../workflows/common/new-unit';
import { newRequirement } from '../../workflows/requirement/create';
import { markReviewed } from '../../workflows/review/standing';
import type { Item } from '../../workspace/item';
import type { Action } from '../../workspace/plan';
import type { ChangeOptions, JsonOptions, NewOptions } from '../options';
import { accepted, describePlan, perform, reportPlan } from '../report-plan';
import { Refused, type Session } from '../session';
import { agree, canAsk, print, printJson, say } from '../terminal';
import { codeHost, itemAmong, rootFor, type RootOptions } from './shared';

export interface GateOptions extends ChangeOptions, RootOptions {
  readonly yes?: boolean;
}

export async function createStanding(
  session: Session,
  kind: 'requirement' | 'architecture',
  unit: NewUnit,
  options: NewOptions,
): Promise<void> {
  const { slug } = unit;
  const { creates = slug } = await perform(
    session,
    (kind === 'requirement' ? newRequirement : newArchitecture)(unit),
    options,
  );
  if (options.dryRun) return;
  say(t('Fill it in, or give your agent the prompt from "stablehand update {0}".', creates));
  const type = kind === 'architecture' ? typeInName(slug) : undefined;
  if (type !== undefined && isDueForGrouping(session.project.snapshot(), unit.root, type))
    say(
      t(
        'The type "{0}" now has enough documents for its own folder. "stablehand group {0}" previews the move.',
        type,
      ),
    );
}

function documentCalled(session: Session, id: string): Item {
  return itemAmong(session, id, isUpdatable, t('a requirement or an architecture document'));
}

export async function printUpdatePrompt(session: Session, id: string, { json }: JsonOptions): Promise<void> {
  const item = documentCalled(session, id);
  const { project, index, settings } = session;
  const prompt = await updatePrompt(project.snapshot(), index.items, item, codeHost(session), settings);
  if (json) printJson({ result: 'prompt', prompt });
  else print(prompt);
}

export function reviewDocument(
  session: Session,
  id: string,
  options: GateOptions & { readonly log?: string },
): Promise<void> {
  const { path } = documentCalled(session, id);
  const review = markReviewed(path, session.settings.today, options.log);
  return passGate(session, (snapshot) => withProblemAdvice(snapshot, path, review(snapshot)), options);
}

export function groupDocuments(session: Session, type: string, options: GateOptions): Promise<void> {
  return passGate(session, groupArchitecture(rootFor(session, options), type), options);
}

async function passGate({ project }: Session, action: Action, options: GateOptions): Promise<void> {
  const shown = accepted(action(project.snapshot()));
  if (!options.yes && !options.dryRun) {
    say(describePlan(shown));
    if (!canAsk())
      throw new Refused({
        message: t('This is a gate for a person to pass. Run it on a terminal, or add --yes.'),
      });
    if (!(await agree(t('Go ahead?')))) throw new Refused({ message: t('Nothing was changed.') });
  }
  reportPlan(options.dryRun ? shown : accepted(await project.apply(action, shown)), options);
}
