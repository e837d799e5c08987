import { t } from '@vscode/l10n';
import { oneLine, truncate } from '../../text/display';
import { plainText } from '../../text/markdown/inline';
import { joinPath } from '../../workspace/files';
import type { Fact, Item, ItemDocument } from '../../workspace/item';
import type { UnitLocation } from '../../workspace/item-index';
import type { Snapshot } from '../../workspace/snapshot';
import { baseItem, unlessObstructed, type State } from '../common/state';
import { dateOf, slugOf } from '../common/unit';
import { problemsOf } from './problems';
import { SessionFile } from './session';
import { isSessionPath, ownerLabel, OWNERS, stageLabel } from './stages';
import { stateOf, unstarted } from './state';
import { statedVerdict, verdictLabel } from './verdict';

/** The heading of Cadence's own templates, which every task of a type has. */
const TEMPLATE_TITLE = /^(?:(?:trivial|feature[ -]dev(?:elopment)?|bugfix|analysis|doc writing) )?session$/i;
const TITLE_COLUMNS = 160;

export function readTask(snapshot: Snapshot, location: UnitLocation): Item[] {
  if (!location.isFolder) return [];
  const documents = documentsIn(snapshot, location.path);
  const path = documents.find(({ role }) => role !== undefined)?.path;
  const main = path === undefined ? undefined : snapshot.source(path);
  const session = main && SessionFile.of(main);
  // Other tools keep folders here too.
  if (!dateOf(location.name) && !session?.typeLine && !session?.checklist) return [];

  const item = (state: State, own?: Partial<Item>): Item[] => [
    baseItem({ kind: 'task', location, main, state, documents }, { status: undefined, ...own }),
  ];
  if (!session) return item(unstarted(location.path));
  const state = unlessObstructed(stateOf(session), [main]);
  const title = titleOf(session) ?? oneLine(slugOf(location.name));
  if (main.obstacle) return item(state, { title, checklist: path });

  const boxes = session.groups.flatMap((group) => group.boxes);
  const type = session.typeLine?.word;
  return item(state, {
    title,
    checklist: path,
    steps:
      boxes.length > 0
        ? { done: boxes.filter(({ ticked }) => ticked).length, total: boxes.length }
        : undefined,
    tags: type ? [type] : [],
    facts: factsOf(session),
    problems: [...(state.problems ?? []), ...problemsOf(session)],
  });
}

/** The session file first. Its neighbours are listed, and never read. */
function documentsIn(snapshot: Snapshot, folder: string): ItemDocument[] {
  return snapshot
    .list(folder)
    .filter(({ name }) => !name.startsWith('.'))
    .map(({ name, isFolder }) => {
      const path = joinPath(folder, name);
      return { path, isFolder, role: !isFolder && isSessionPath(path) ? 'session' : undefined };
    })
    .sort((a, b) => Number(a.role === undefined) - Number(b.role === undefined));
}

function titleOf(session: SessionFile): string | undefined {
  const heading = plainText(session.sections.find((each) => each.heading.level === 1)?.heading.text ?? '');
  if (heading !== '' && !TEMPLATE_TITLE.test(heading)) return heading;
  const problem = session.textOf(session.subsection('Clarification', /^(?:problem|问题)/i));
  const [, line] = /^(?:[-*+>] +)?(?!<TODO)(.+)/.exec(problem.trim()) ?? [];
  return line && truncate(plainText(line.replace(/\s`?[(（]source[:：].*/, '')), TITLE_COLUMNS);
}

function factsOf(session: SessionFile): Fact[] {
  const { typeLine, openGroup, isProvisional } = session;
  const facts: Fact[] = [];
  if (typeLine?.word) {
    const { word } = typeLine;
    const text = isProvisional ? t('{0} (suggested)', word) : word;
    facts.push({ name: 'type', label: t('Type'), value: word, text });
  }
  if (openGroup?.stage) {
    const { stage } = openGroup;
    facts.push(
      { name: 'stage', label: t('Stage'), value: stage, text: stageLabel(stage) },
      { name: 'owner', label: t('Owner'), value: OWNERS[stage], text: ownerLabel(stage) },
    );
  }
  const verdict = statedVerdict(session)?.verdict;
  if (verdict) {
    const text = t('verdict: {0}', verdictLabel(verdict));
    facts.push({ name: 'verdict', label: t('Review'), value: verdict, text });
  }
  return facts;
}
