// The one plan that sets a project up, and the report of it.
import { t } from '@vscode/l10n';
import { moveDocuments } from '../../rules/moving/move-documents';
import { neverMoves } from '../../workflows/onboarding/loose-documents';
import { destinationOf, nameFault, type Placement } from '../../workflows/onboarding/placement';
import { referencePages, writeReferencePage } from '../../workflows/onboarding/reference-pages';
import {
  isMove,
  movedPath,
  movesOf,
  planOf,
  refuse,
  type Move,
  type Plan,
  type Refusal,
} from '../../workspace/plan';
import { topOf } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import { AGENTS_FILE, createAgentsTemplate, fillGaps, lacksAgentsFile } from './skeleton';
import { NEWEST_ROOT, type Survey } from './survey';
import { warningsFor } from './warnings';

export interface Choices {
  readonly moves: readonly Placement[];
  /** Gives an older root today's name. */
  readonly rename: boolean;
  /** Leaves `reference/` and `tools/` to CodeStable's own `cs-onboard`. */
  readonly delegate: boolean;
  readonly agentsTemplate: boolean;
}

export interface Left {
  readonly file: string;
  readonly reason: string;
}

/** Paths are as they stand afterwards. */
export interface Report {
  readonly root: string;
  readonly created: readonly string[];
  readonly moved: readonly Move[];
  /** Links and paths in them follow the moves. */
  readonly updated: readonly string[];
  readonly refreshed: readonly string[];
  readonly left: readonly Left[];
  readonly warnings: readonly string[];
  /** What to tell the agent, if it is to supply the reference pages. */
  readonly prompt?: string;
}

export interface SetUpPlan extends Plan {
  readonly report: Report;
}

/** A project that has a root has settled where its documents live, so there none is ticked. */
export function suggestedMoves({ situation, loose }: Pick<Survey, 'situation' | 'loose'>): Placement[] {
  return situation === 'loose' ? loose.filter(({ confidence }) => confidence === 'high') : [];
}

export function planSetUp(snapshot: Snapshot, survey: Survey, choices: Choices): SetUpPlan | Refusal {
  const { root, language } = survey;
  const unfit = choices.moves.map((move) => placementRefusal(survey, move)).find((refusal) => refusal);
  if (unfit) return unfit;

  const name = choices.rename && survey.situation === 'older' ? NEWEST_ROOT : root;
  const arrivals = choices.moves.map((move) => ({ from: move.path, to: destinationOf(root, move) }));
  const moving = moveDocuments(
    snapshot,
    name === root ? arrivals : [{ from: root, to: name }],
    survey.documents,
  );
  const pages = referencePages(snapshot, root, language);
  const written = choices.delegate ? [] : pages.map((page) => writeReferencePage(snapshot, page));
  const isRewritten = (path: string): boolean =>
    written.some((change) => change?.kind === 'change' && change.path === path);
  const plan = planOf({ title: t('Set up {0}', name) }, [
    ...moving.changes.filter((change) => change?.kind !== 'change' || !isRewritten(change.path)),
    ...fillGaps(snapshot, root, language, arrivals),
    ...written,
    choices.agentsTemplate && lacksAgentsFile(snapshot)
      ? createAgentsTemplate(snapshot, language)
      : undefined,
  ]);
  if (plan.kind === 'refusal') return plan;

  const moved = movesOf(plan.changes);
  const after = (files: readonly { path: string }[]): string[] =>
    files.map(({ path }) => movedPath(path, moved));
  const edited = plan.changes.filter(({ before }) => before !== null);
  const leave = (files: readonly { path: string }[], reason: string): Left[] =>
    after(files).map((file) => ({ file, reason }));
  const report: Report = {
    root: name,
    created: after(plan.changes.filter((change) => change.before === null && !isMove(change))),
    moved,
    updated: after(edited.filter(({ path }) => !isRewritten(path))),
    refreshed: after(edited.filter(({ path }) => isRewritten(path))),
    left: [
      ...leave(
        survey.situation === 'older' && name === root ? [{ path: root }] : [],
        t('It keeps its name, and works as before.'),
      ),
      ...leave(
        survey.otherRoots.map((path) => ({ path })),
        t('An older root beside {0}/. Both are read.', name),
      ),
      ...leave(
        moving.notUpdated.map((path) => ({ path })),
        t('It cannot be edited safely, so its links were not updated.'),
      ),
      ...leave(
        pages.filter(({ state }) => state === 'edited'),
        t('It has been edited.'),
      ),
      ...leave(
        pages.filter(({ state }) => state === 'foreign'),
        t('Stablehand did not write it.'),
      ),
      ...leave(
        survey.loose.filter(({ path }) => !arrivals.some(({ from }) => from === path)),
        t('Not chosen.'),
      ),
    ],
    warnings: warningsFor(snapshot, survey, name),
    prompt: choices.delegate
      ? t(
          'Run the cs-onboard skill, only to supply {0}/reference/ and {0}/tools/. The rest is set up: move and overwrite nothing else.',
          name,
        )
      : undefined,
  };
  return { ...plan, report };
}

function placementRefusal({ loose }: Survey, move: Placement): Refusal | undefined {
  const { path } = move;
  if (neverMoves(path)) return refuse(t('{0} never moves: people and agents look for it where it is.', path));
  if (!loose.some((document) => document.path === path))
    return refuse(t('{0} is not among the loose documents.', path));
  const fault = nameFault(move);
  return fault === undefined ? undefined : refuse(`${path}: ${fault}`, topOf(path));
}

export function planAgentsTemplate(
  snapshot: Snapshot,
  { language }: Pick<Survey, 'language'>,
): Plan | Refusal {
  const details = { title: t('Create {0}', AGENTS_FILE), reveal: topOf(AGENTS_FILE) };
  return planOf(details, [createAgentsTemplate(snapshot, language)]);
}
