import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { drop } from '../../guidance/actions';
import { partsOf } from '../../guidance/lookup';
import { roadmapRequests, type RoadmapContract } from '../../pages/roadmap';
import { suggestSlug } from '../../workflows/common/new-unit';
import { createItemsFile } from '../../workflows/roadmap/both-files';
import { addEntry, editEntry, moveEntry } from '../../workflows/roadmap/edit';
import { unitOf } from '../../workflows/roadmap/entries';
import { graphOf } from '../../workflows/roadmap/graph';
import { setPaused } from '../../workflows/roadmap/pause';
import { startNext } from '../../workflows/roadmap/start';
import { fileName } from '../../workspace/files';
import { refuse, type Action, type Refusal } from '../../workspace/plan';
import { advanceItem } from '../commands/advance';
import { undoOffer } from '../commands/undo';
import { notify } from '../messages';
import { openPlace } from '../navigation';
import { perform } from '../pages/acting';
import type { Page, PageContext } from '../pages/page';
import { withTarget } from '../pages/subject';
import type { Target } from '../projects/open-project';
import { roadmapState } from './state';

const beside = { viewColumn: vscode.ViewColumn.Beside };

export const roadmapPage: Page<RoadmapContract> = {
  name: 'roadmap',
  requests: roadmapRequests,
  title: ({ subject }) => t('Roadmap: {0}', fileName(subject)),
  state: (context) => withTarget(context, roadmapState),
  handlers: {
    start: (context, { slug }) =>
      act(context, ({ project, item }) => startNext(item, project.settings, slug)),
    openFeature: (context, { slug }) => withTarget(context, (target) => openFeature(target, slug)),
    add: (context, fields) => act(context, ({ item }) => addEntry(item, fields)),
    edit: (context, { slug, edit }) => act(context, ({ item }) => editEntry(item, slug, edit)),
    move: (context, { slug, to }) => act(context, ({ item }) => moveEntry(item, slug, to)),
    drop: async (context, { slug, reason }) => {
      const refusal = await act(context, ({ project, item }) => {
        const part = partsOf(project.items, item).find(({ name }) => name === slug);
        return part ? drop(part, project.settings, reason) : () => refuse(t('{0} no longer exists.', slug));
      });
      if (!refusal) notify('info', t('Dropped {0}.', slug), undoOffer(context.projects, context.project));
      return refusal;
    },
    suggestSlug: (_, description) => suggestSlug(description),
    setPaused: (context, paused) => act(context, ({ item }) => setPaused(item, paused)),
    complete: (context) =>
      withTarget(context, async (target) => {
        if (target.item.next?.action === 'complete') await advanceItem(context.projects, target);
        return undefined;
      }),
    createItemsFile: (context) => act(context, ({ item }) => createItemsFile(item)),
  },
};

async function act(context: PageContext, action: (target: Target) => Action): Promise<Refusal | undefined> {
  const result = await withTarget(context, (target) => perform(context, action(target)));
  if (result.kind === 'refusal') return result;
  if (result.reveal) await openPlace(context.project, result.reveal, { ...beside, preview: false });
  return undefined;
}

async function openFeature({ project, item }: Target, slug: string): Promise<Refusal | undefined> {
  const { nodes } = graphOf(unitOf(project.snapshot(), item), project.items);
  const feature = nodes.find(({ entry }) => entry.slug === slug)?.feature;
  if (!feature) return refuse(t('{0} has no feature.', slug));
  await openPlace(project, feature.at, beside);
  return undefined;
}
