// Our playbooks as skills, for an agent that is started without a prompt of ours.
import { t } from '@vscode/l10n';
import { bodyRevision } from '../../text/digest';
import { renderFrontmatter } from '../../text/frontmatter';
import { lineEndAt } from '../../text/lines';
import type { Language, Settings } from '../../workflows/workflow';
import { parentPath } from '../../workspace/files';
import { createFile, editFile, planOf } from '../../workspace/plan';
import type { Action, FileChange, Refusal } from '../../workspace/plan';
import type { Snapshot } from '../../workspace/snapshot';
import { languageOfRoot } from '../prompt/language';
import { texts } from './load';
import { overridePath } from './override';
import { renderPlaybook, worded } from './render';
import { STAGES, type Stage } from './stages';

const SKILL_HOMES = ['.claude/skills', '.agents/skills'];
/** These answer something that a prompt hands over, and would only crowd an agent's list of skills. */
const NO_SKILL: readonly Stage[] = ['finding', 'revise', 'address-review', 'continue'];
/** Users' files end with it, so it must stay readable. Its digest is of all that stands before it. */
const SEAL = /<!-- stablehand (sha256:[\da-f]{64}) -->\s*$/;

export interface SkillFile {
  readonly path: string;
  readonly text: string;
  readonly state: 'missing' | 'current' | 'outdated' | 'edited' | 'linked';
}

export function skillFiles(snapshot: Snapshot, root: string, settings: Settings): SkillFile[] {
  const language = languageOfRoot(snapshot, { root, settings });
  return STAGES.filter((stage) => !NO_SKILL.includes(stage)).flatMap((stage) => {
    const text = skillText(root, stage, language);
    return SKILL_HOMES.map((home) => {
      const path = `${home}/stablehand-${stage}/SKILL.md`;
      return { path, text, state: stateOf(snapshot, path, text) };
    });
  });
}

/** Writes the skills that are missing, and refreshes those that nobody has edited. */
export function installSkills(root: string, settings: Settings): Action {
  return (snapshot) =>
    planOf(
      { title: t('Install skills') },
      skillFiles(snapshot, root, settings).map((file) => changeFor(snapshot, file)),
    );
}

/** What an installation does with these files, in a sentence for each state. */
export function installSummary(files: readonly SkillFile[]): string {
  const pathsIn = (state: SkillFile['state']): string[] =>
    files.filter((file) => file.state === state).map(({ path }) => path);
  const sentences: readonly (readonly [SkillFile['state'], (paths: string[]) => string])[] = [
    ['missing', ({ length }) => t('New skill files: {0}.', length)],
    ['outdated', ({ length }) => t('Refreshed: {0}.', length)],
    ['current', ({ length }) => t('Up to date already: {0}.', length)],
    ['edited', (paths) => t('Edited, and so left as they are: {0}.', few(paths))],
    ['linked', (paths) => t('Behind a symbolic link, and so not written: {0}.', few(paths))],
  ];
  return sentences
    .flatMap(([state, sentence]) => (pathsIn(state).length > 0 ? [sentence(pathsIn(state))] : []))
    .join(' ');
}

function few(paths: readonly string[]): string {
  return [...paths.slice(0, 3), ...(paths.length > 3 ? [t('and {0} more', paths.length - 3)] : [])].join(
    ', ',
  );
}

function skillText(root: string, stage: Stage, language: Language): string {
  const { FRAME, PLAYBOOKS } = texts();
  const { title, aim } = PLAYBOOKS[stage];
  const variant = { root, stage, language };
  const description = [aim, FRAME.skillUse].map((wording) => worded(wording, variant)).join(' ');
  const remarks = [worded(FRAME.mayOverride, variant, overridePath(root, stage))];
  const top = renderFrontmatter({
    name: `stablehand-${stage}`,
    description: `${title[language]}${language === 'zh' ? '：' : '. '}${description}`,
  });
  const text = `${top}${renderPlaybook({ ...variant, remarks })}\n`;
  return `${text}<!-- stablehand ${bodyRevision(text)} -->\n`;
}

function stateOf(snapshot: Snapshot, path: string, text: string): SkillFile['state'] {
  // One of the two folders is often a link to the other, and a plan cannot write one file twice.
  for (let part = path; part !== ''; part = parentPath(part))
    if (snapshot.entry(part)?.isLink) return 'linked';
  if (!snapshot.entry(path)) return 'missing';
  const present = snapshot.source(path).text;
  const digest = SEAL.exec(present)?.[1];
  if (digest !== bodyRevision(present.replace(SEAL, ''))) return 'edited';
  return digest === SEAL.exec(text)?.[1] ? 'current' : 'outdated';
}

function changeFor(snapshot: Snapshot, { path, text, state }: SkillFile): FileChange | Refusal | undefined {
  if (state === 'missing') return createFile(snapshot, path, text, t('create'));
  if (state !== 'outdated') return undefined;
  const source = snapshot.source(path);
  const whole = { start: 0, end: source.text.length, text: text.replaceAll('\n', lineEndAt(source.text)) };
  return editFile(source, [whole], t('refresh'));
}
