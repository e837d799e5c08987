import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { hasGate } from '../../guidance/actions';
import { cardsOf, keyOf, moveRefusal } from '../../guidance/board';
import { cardKindsOf } from '../../guidance/board/kinds';
import { auditsWith, findingCounts, roadmapSummaries } from '../../guidance/board/strip';
import { uniqueId } from '../../guidance/lookup';
import { boardRequests, type BoardContract } from '../../pages/board';
import type { Item } from '../../workspace/item';
import { refuse, type Refusal } from '../../workspace/plan';
import { pageFor } from '../commands/review';
import { pickTarget } from '../commands/subject';
import { openPlace } from '../navigation';
import { openPage } from '../pages/open-page';
import type { Page } from '../pages/page';
import type { OpenProject } from '../projects/open-project';

/** It has no subject: it covers every root of its project. */
export const boardPage: Page<BoardContract> = {
  name: 'board',
  requests: boardRequests,
  title: ({ projects, project }) => (projects.all.length > 1 ? t('Board: {0}', project.label) : t('Board')),
  state: ({ project }) => ({
    today: project.settings.today,
    kinds: cardKindsOf(project.items),
    cards: cardsOf(project.items),
    findings: findingCounts(project.items),
    roadmaps: roadmapSummaries(project.snapshot(), project.items),
    problems: project.index.problems.map(({ file, message }) => `${file}: ${message}`),
  }),
  handlers: {
    openCard: ({ project }, { key }) => withItem(project, key, (item) => open(project, item)),
    move: ({ project }, { key, seen, to }) =>
      withItem(
        project,
        key,
        async (item) => moveRefusal(item, seen, to) ?? run('advance', { project, item }),
      ),
    showRoadmap: ({ project }, { key }) =>
      withItem(project, key, (item) => run('showRoadmap', uniqueId(item, project.items))),
    showFindings: async ({ projects, project }, { severity }) => {
      const audits = auditsWith(project.items, severity).map((item) => ({ project, item }));
      const chosen = audits.length > 1 ? await pickTarget(projects, audits, t('In which audit?')) : audits[0];
      return chosen && run('showAudit', uniqueId(chosen.item, project.items));
    },
    create: ({ project }, { kind }) =>
      run(
        kind === 'feature' ? 'newFeature' : 'newIssue',
        project.roots.length === 1 ? { project, root: project.roots[0] } : undefined,
      ),
  },
};

async function withItem(
  project: OpenProject,
  key: string,
  act: (item: Item) => Promise<Refusal | undefined>,
): Promise<Refusal | undefined> {
  const item = project.items.find((each) => keyOf(each) === key);
  return item ? act(item) : refuse(t('{0} no longer exists.', key));
}

async function run(command: string, subject: unknown): Promise<undefined> {
  await vscode.commands.executeCommand(`stablehand.${command}`, subject);
  return undefined;
}

/** The page of its gate where it stands at one, else the place that needs the person, else its document. */
async function open(project: OpenProject, item: Item): Promise<undefined> {
  const page = hasGate(item) || item.phase === 'accept' ? pageFor(item) : undefined;
  if (page) await openPage(page[0], project, page[1]);
  else await openPlace(project, item.next?.actor === 'person' ? item.next.at : item.at);
  return undefined;
}
