// Requirements and architecture documents: new, update, review and group.
import { t } from '@vscode/l10n';
import { withProblemAdvice } from '../../guidance/doctor';
import { groupArchitecture } from '../../guidance/grouping';
import { isUpdatable, updatePrompt } from '../../guidance/prompt/standing';
import { newArchitecture } from '../../workflows/architecture/create';
import { isDueForGrouping, typeInName } from '../../workflows/architecture/naming';
import type { NewUnit } from '../../workflows/common/new-unit';
import { newRequirement } from '../../workflows/requirement/create';
import { markReviewed } from '../../workflows/review/standing';
import type { Item } from '../../workspace/item';
import { codeHost } from '../code-host';
import { passGate } from '../gate';
import { rootFor, type GateOptions, type JsonOptions, type NewOptions, type RootOptions } from '../options';
import { printPromptText } from '../prompt';
import { perform } from '../report-plan';
import type { Session } from '../session';
import { say } from '../terminal';
import { itemAmong } from './item-among';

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

export async function printUpdatePrompt(session: Session, id: string, options: JsonOptions): Promise<void> {
  const item = documentCalled(session, id);
  const { project, index, settings } = session;
  const prompt = await updatePrompt(project.snapshot(), index.items, item, codeHost(session), settings);
  printPromptText(prompt, options);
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

export function groupDocuments(
  session: Session,
  type: string,
  options: GateOptions & RootOptions,
): Promise<void> {
  return passGate(session, groupArchitecture(rootFor(session, options), type), options);
}
