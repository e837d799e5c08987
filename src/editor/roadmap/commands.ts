import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { slugFault, suggestSlug } from '../../workflows/common/new-unit';
import { newRoadmap } from '../../workflows/roadmap/create';
import { unitOf } from '../../workflows/roadmap/entries';
import { graphOf } from '../../workflows/roadmap/graph';
import { setPaused } from '../../workflows/roadmap/pause';
import { startNext } from '../../workflows/roadmap/start';
import type { Item } from '../../workspace/item';
import { askSummary } from '../commands/ask-summary';
import { chooseDestination } from '../commands/destination';
import { askQuestion } from '../commands/gate';
import { settle, showRefusal, takeIn } from '../commands/results';
import { targetOf, type Subject } from '../commands/subject';
import { undoOffer } from '../commands/undo';
import { notify } from '../messages';
import { openPage } from '../pages/open-page';
import type { Target } from '../projects/open-project';
import type { Projects } from '../projects/projects';

const isRoadmap = ({ kind }: Item): boolean => kind === 'roadmap';
const isActive = (item: Item): boolean => isRoadmap(item) && item.phase === 'active';

export async function createRoadmap(projects: Projects, subject?: Subject, sentence?: string): Promise<void> {
  const destination = await chooseDestination(projects, subject);
  if (!destination) return;
  const { project, root } = destination;
  const box = { title: t('New Roadmap'), ignoreFocusOut: true };
  const summary = await askSummary({
    ...box,
    value: sentence,
    placeHolder: t('What is the goal? One sentence'),
  });
  if (!summary) return;
  const action = (slug: string): ReturnType<typeof newRoadmap> =>
    newRoadmap({ root, slug, summary, settings: project.settings });
  const slug = await vscode.window.showInputBox({
    ...box,
    value: suggestSlug(summary),
    prompt: t('Its folder and its two files are named after this slug'),
    validateInput: (text) => {
      const outcome = slugFault(text) ?? action(text)(project.snapshot());
      return typeof outcome === 'string' ? outcome : outcome.kind === 'refusal' ? outcome.message : undefined;
    },
  });
  if (slug === undefined) return;
  const result = await project.perform(action(slug));
  if (result.kind === 'refusal') return showRefusal(project, result);
  await takeIn(projects, project, result);
  await openPage('roadmap', project, `${root}/roadmap/${slug}`);
}

export async function showRoadmap(projects: Projects, subject?: Subject): Promise<void> {
  const target = await targetOf(projects, subject, isRoadmap, t('Which roadmap?'));
  if (target) await openGraph(target);
}

export async function addItem(projects: Projects, subject?: Subject): Promise<void> {
  const target = await targetOf(projects, subject, isRoadmap, t('Which roadmap?'));
  if (target) await openGraph(target, 'add');
}

export async function editItem(projects: Projects, subject?: Subject): Promise<void> {
  const suits = ({ kind }: Item): boolean => kind === 'roadmap-item';
  const target = await targetOf(projects, subject, suits, t('Which item do you want to edit?'));
  if (target) await openGraph(target, 'edit');
}

export async function pauseRoadmap(projects: Projects, subject?: Subject): Promise<void> {
  const target = await targetOf(projects, subject, isActive, t('Which roadmap do you want to pause?'));
  const roadmap = target && roadmapOf(target);
  if (!target || !roadmap) return;
  const { project } = target;
  const plan = await settle(projects, project, await project.perform(setPaused(roadmap, true)));
  if (plan?.changes.length) notify('info', t('{0} is paused.', roadmap.name), undoOffer(projects, project));
}

export async function startNextItem(projects: Projects, subject?: Subject): Promise<void> {
  await projects.updated();
  const [only, second] = projects.targets.filter(({ item }) => isActive(item));
  const target = await targetOf(
    projects,
    subject ?? (second ? undefined : only),
    isActive,
    t('Which roadmap?'),
  );
  const roadmap = target && roadmapOf(target);
  if (!target || !roadmap) return;
  const { project } = target;
  const { ready, nodes } = graphOf(unitOf(project.snapshot(), roadmap), project.items);
  let [slug] = ready;
  if (ready.length > 1) {
    const choices = ready.map((value) => {
      const entry = nodes.find((node) => node.entry.slug === value)?.entry;
      return {
        value,
        label: entry?.minimalLoop ? t('{0} (minimal loop)', value) : value,
        detail: entry?.description,
      };
    });
    const prompt = t('Which ready item do you want to start?');
    slug = await askQuestion(
      { kind: 'question', key: 'item', prompt, choices, suggested: slug },
      roadmap.title,
    );
    if (slug === undefined) return;
  }
  await settle(projects, project, await project.perform(startNext(roadmap, project.settings, slug)));
}

/** The roadmap itself, that of an item, or that of the item which a feature builds. */
function roadmapOf({ project, item }: Target): Item | undefined {
  const inRoot = project.items.filter(({ root }) => root === item.root);
  const part = inRoot.find(
    ({ kind, id }) => kind === 'roadmap-item' && (id === item.id || item.links?.includes(id)),
  );
  const roadmap = isRoadmap(item) ? item : inRoot.find(({ id }) => id === part?.parent);
  if (!roadmap) notify('warning', t('{0} belongs to no roadmap.', item.id));
  return roadmap;
}

async function openGraph(target: Target, form?: 'add' | 'edit'): Promise<void> {
  const roadmap = roadmapOf(target);
  if (!roadmap) return;
  const { project, item } = target;
  const selected = item.kind === 'roadmap-item' ? { item: item.name } : undefined;
  // `request` tells a new wish from the old one that a reloaded window brings back.
  const options = (selected ?? form) && { ...selected, ...(form && { form }), request: crypto.randomUUID() };
  await openPage('roadmap', project, roadmap.path, options);
}
