// A playbook as Markdown, with what this project, this user and this item change in it.
import { oneLine } from '../../text/display';
import { renderFrontmatter } from '../../text/frontmatter';
import type { Wording } from '../../workflows/common/template';
import type { Language, Settings } from '../../workflows/workflow';
import type { Item } from '../../workspace/item';
import { rootsIn } from '../../workspace/roots';
import type { Snapshot } from '../../workspace/snapshot';
import { paragraphs } from '../prompt/text';
import { texts } from './load';
import { overrideOf } from './override';
import type { Sketch } from './playbook';
import { skillFile, skillFinder } from './skill-names';
import type { Stage } from './stages';

/** An id that can stand in a command line as it is. A folder's name may hold anything. */
const PLAIN_ID = /^[\p{L}\p{N}_./:-]+$/u;

export interface Occasion {
  readonly snapshot: Snapshot;
  readonly root: string;
  readonly stage: Stage;
  readonly settings: Settings;
  readonly language: Language;
  readonly item?: Item;
}

export interface Variant extends Pick<Occasion, 'root' | 'stage' | 'language' | 'item'> {
  /** What commands call the item. */
  readonly id?: string;
  /** Markdown that takes the place of the numbered list. */
  readonly method?: string;
  /** A skill creates and lays out new work in its own way. */
  readonly isSkillsOwn?: boolean;
  /** Sentences that come before the method. */
  readonly remarks?: readonly string[];
}

/** The project's own playbook comes first, then an installed skill, then ours. */
export function playbookFor(occasion: Occasion): string {
  const { snapshot, root, stage, settings, language, item } = occasion;
  const { FRAME } = texts();
  const say = (wording: Wording, ...values: string[]): string => worded(wording, occasion, ...values);
  const override = overrideOf(snapshot, root, stage);
  const skill = override ? undefined : skillFinder(snapshot, root, settings)(stage, item?.id);
  const method = override
    ? (override.text ?? say(FRAME.override, override.path))
    : skill && say(FRAME.skill, `\`${skill.name}\``, oneLine(skillFile(skill)));

  const roots = rootsIn({ list: (folder) => snapshot.list(folder), read: () => undefined });
  const flags = [
    ...(!item && roots.length > 0 && root !== roots[0] ? [`--root ${root}`] : []),
    ...(settings.language ? [`--language ${settings.language}`] : []),
  ];
  const remarks = [
    ...(roots.length === 0 ? [say(FRAME.noRoot)] : []),
    ...(flags.length > 0 ? [say(FRAME.flags, `\`${flags.join(' ')}\``)] : []),
  ];
  const id = item && PLAIN_ID.test(item.id) ? (roots.length > 1 ? `${root}:${item.id}` : item.id) : undefined;
  const isSkillsOwn = skill !== undefined && !item;
  return renderPlaybook({ root, stage, language, item, id, method, remarks, isSkillsOwn }).trimEnd();
}

export function renderPlaybook(variant: Variant): string {
  const { stage, language, item, method, isSkillsOwn, remarks = [] } = variant;
  const { FRAME, PLAYBOOKS } = texts();
  const { title, aim, start, result, sketch, gate } = PLAYBOOKS[stage];
  const say = (wording: Wording): string => worded(wording, variant);
  const sentences = (...parts: readonly string[]): string => parts.join(language === 'zh' ? '' : ' ');
  const product = [`## ${say(FRAME.result)}`, say(result), sketch && sketchText(sketch, variant)];
  return paragraphs([
    `# ${say(title)}`,
    sentences(say(aim), say(FRAME.conduct), say(FRAME.language)),
    sentences(...remarks),
    `## ${say(FRAME.steps)}`,
    start && !item && !isSkillsOwn ? say(start) : '',
    method === undefined ? numberedSteps(variant) : withId(method, variant),
    ...(isSkillsOwn ? [] : product),
    `## ${say(FRAME.ending)}`,
    say(FRAME.doctor),
    sentences(say(FRAME.stop), ...(isSkillsOwn ? [] : [say(gate)])),
  ]);
}

export function numberedSteps(variant: Variant): string {
  const { steps } = texts().PLAYBOOKS[variant.stage];
  return steps.map((step, index) => `${index + 1}. ${worded(step, variant)}`).join('\n');
}

/** `values` take the places `{0}` and `{1}`. */
export function worded(
  wording: Wording,
  { language, root, id = 'ID' }: Variant,
  ...values: string[]
): string {
  return wording[language].replace(/\bROOT\b|\bID\b|\{(\d)\}/g, (word, place?: string) =>
    place === undefined ? (word === 'ID' ? id : root) : (values[Number(place)] ?? ''),
  );
}

/** Only in commands: elsewhere in a project's own words, ID may mean anything. */
function withId(text: string, { id = 'ID' }: Variant): string {
  return text.replace(/`stablehand [^`\n]*`/g, (command) => command.replace(/\bID\b/, id));
}

function sketchText({ path, fields, outline }: Sketch, variant: Variant): string {
  const { FRAME } = texts();
  const { item, root, language } = variant;
  const named = Object.entries(fields ?? {}).map(
    ([key, value]) => [key, item && value === 'DATE-SLUG' ? oneLine(item.name) : value] as const,
  );
  const top = fields ? `${renderFrontmatter(Object.fromEntries(named))}# …\n` : '';
  const headings = Object.values(outline).map(({ heading }) => heading[language]);
  // An item's prompt has named the file already.
  const lead = item
    ? worded(FRAME.sketch, variant)
    : worded(FRAME.sketchAt, variant, path.replace('ROOT', root));
  return `${lead}\n\n\`\`\`markdown\n${top}${headings.join('\n')}\n\`\`\``;
}
