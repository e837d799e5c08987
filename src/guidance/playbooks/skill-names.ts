// An agent that is told to use a skill that does not exist improvises, so only an installed one is named.
import { skillsIn, type Skill } from '../../workflows/onboarding/skills';
import type { Settings } from '../../workflows/workflow';
import { Snapshot } from '../../workspace/snapshot';
import type { Stage } from './stages';

/** For each stage: the endings of `cs-` names, then those of the earlier names, each the narrowest first. */
const ENDINGS: Readonly<Partial<Record<Stage, readonly [short: string, long: string]>>> = {
  brainstorm: ['brainstorm', 'brainstorm feature-brainstorm'],
  design: ['feat-design feat', 'feature-design'],
  'fast-forward': ['feat-ff feat', 'feature-fastforward'],
  implement: ['feat-impl feat', 'feature-implement'],
  accept: ['feat-accept feat', 'feature-acceptance'],
  'issue-report': ['issue-report issue', 'issue-report'],
  'issue-analysis': ['issue-analyze issue', 'issue-analyze'],
  'issue-fix': ['issue-fix issue', 'issue-fix'],
  refactor: ['refactor', 'refactor'],
  'refactor-design': ['refactor', 'refactor'],
  'refactor-apply': ['refactor', 'refactor'],
  roadmap: ['roadmap', 'roadmap'],
  epic: ['epic', 'epic'],
  audit: ['audit', 'audit'],
  requirement: ['req', 'requirements'],
  'architecture-new': ['arch', 'architecture'],
  'architecture-update': ['arch', 'architecture'],
  'architecture-check': ['arch', 'architecture-check architecture'],
  trick: ['trick keep', 'tricks'],
  explore: ['explore', 'explore'],
  learning: ['learn keep', 'learning compound'],
  decision: ['decide domain keep', 'decisions'],
  guide: ['guide doc-tutorial docs', 'guidedoc'],
  libdoc: ['libdoc doc-api docs', 'libdoc'],
};

/** Work that says its own next step is continued by the skill of its kind. */
const CONTINUING: readonly (readonly [id: RegExp, name: string])[] = [
  [/^epic\//, 'cs-epic'],
  [/^goal\//, 'cs-goal'],
  [/^work\/feat-/, 'cs-feat'],
  [/^work\/issue-/, 'cs-issue'],
  [/^work\/refactor-/, 'cs-refactor'],
];

function namesFor(stage: Stage, id: string): string[] {
  if (stage === 'continue') return CONTINUING.flatMap(([pattern, name]) => (pattern.test(id) ? [name] : []));
  const [short, long] = (ENDINGS[stage] ?? []).map((endings) => endings.split(' '));
  return [
    ...(short ?? []).map((ending) => `cs-${ending}`),
    ...(long ?? []).flatMap((ending) => [`codestable-${ending}`, `easysdd-${ending}`]),
  ];
}

/** The project's skills come before the user's. One that looks for another root would not find the work. */
export function skillFinder(
  snapshot: Snapshot,
  root: string,
  { home }: Settings,
): (stage: Stage, id?: string) => Skill | undefined {
  const places = [skillsIn(snapshot), home ? skillsIn(new Snapshot(home), '~/') : []];
  return (stage, id = '') =>
    places.flatMap((skills) =>
      namesFor(stage, id).flatMap((name) =>
        skills.filter((each) => each.name === name && each.reads === root),
      ),
    )[0];
}

export function skillFile({ place, name }: Skill): string {
  return `${place}/${name}/SKILL.md`;
}
