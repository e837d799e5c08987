import { t } from '@vscode/l10n';
import { isMarkdown, joinPath, withoutExtension } from '../../workspace/files';
import type { Item } from '../../workspace/item';
import type { UnitLocation } from '../../workspace/item-index';
import { topOf, type Place } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';
import { hasContent } from '../common/document';
import { blockerOf, recordedStep } from '../common/freeform';
import { withApprovalReport } from '../common/reviews';
import {
  agentStep,
  baseItem,
  closed,
  closedBy,
  optionalStep,
  personStep,
  unlessObstructed,
  type State,
} from '../common/state';
import { isLooseDocument, slugOf, Unit, type Roles } from '../common/unit';

const BRAINSTORM_ROLES = { brainstorm: {}, 'approval-report': {} } as const satisfies Roles<string>;

/** The kinds of work that an idea goes on as, by their folder. */
const SEQUELS = { features: 'feature', roadmap: 'roadmap', epics: 'epic', goals: 'goal', work: 'work' };

export function readBrainstorm(snapshot: Snapshot, location: UnitLocation): Item[] {
  if (!location.isFolder && !isLooseDocument(location)) return [];
  const unit = location.isFolder ? new Unit(snapshot, location, BRAINSTORM_ROLES) : undefined;
  const notes = unit?.documents.find(({ path, role }) => role !== 'approval-report' && isMarkdown(path));
  const mainPath = unit ? notes?.path : location.path;
  const main = mainPath === undefined ? undefined : snapshot.source(mainPath);

  const continued = main?.field('continued_as');
  const sequel = continued ?? sequelOf(snapshot, location);
  const found =
    closedBy(main) ??
    (continued ? closed('done') : openState(main, sequel, topOf(mainPath ?? location.path)));
  const state = withApprovalReport(unlessObstructed(found, [main]), unit?.get('approval-report'));
  const parts = { kind: 'brainstorm', location, main, state, documents: unit?.documents };
  return [baseItem(parts, { links: sequel ? [sequel] : [] })];
}

function openState(main: Source | undefined, sequel: string | undefined, at: Place): State {
  const phase = 'idea';
  if (sequel) return { phase, next: optionalStep('read', t('Open'), t('It goes on as {0}', sequel), at) };
  if (!main || !hasContent(main))
    return { phase, next: agentStep('continue', t('Continue'), t('It has no notes yet'), at) };
  if (main.field('next_action') ?? blockerOf(main)) return { phase, next: recordedStep(main) };
  const reason = t('It can become a feature, or be dropped');
  return { phase, next: personStep('develop', t('Make it a feature'), reason, at) };
}

/** Agents leave a brainstorm as it is, and give its slug to the work that it leads to. */
function sequelOf(snapshot: Snapshot, { root, name, isFolder }: UnitLocation): string | undefined {
  const slug = slugOf(isFolder ? name : withoutExtension(name));
  for (const [folder, kind] of Object.entries(SEQUELS)) {
    const found = snapshot
      .list(joinPath(root, folder))
      .map((entry) => (entry.isFolder ? entry.name : withoutExtension(entry.name)))
      .find((each) => slugOf(each) === slug || each === `feat-${slug}`);
    if (found !== undefined) return `${kind}/${found}`;
  }
  return undefined;
}
