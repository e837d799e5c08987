// Each function gives paragraphs, for its caller to join with the file's own line ends.
import { hasChinese } from '../../text/display';
import { escapeMarkdown } from '../../text/markdown/inline';
import type { Language, Settings } from '../workflow';
import { OWNERS, STAGES_OF, type Stage, type TaskType } from './stages';
import { BODIES, BOXES, type Part } from './wording';

export interface Style {
  readonly type: TaskType;
  readonly language: Language;
}

/** A task has no root to follow, so the person's own words decide. */
export function languageOfTask(settings: Settings, words: string): Language {
  return settings.language ?? (hasChinese(words) ? 'zh' : settings.interfaceLanguage);
}

export function typeLineOf(type: TaskType): string {
  return `> Session type: ${type}.`;
}

export function blankFor(stage: Stage, hint?: string): string {
  return `<!-- TODO: filled by ${OWNERS[stage]} agent${hint ? ` — ${hint}` : ''} -->`;
}

/** `skill` is the one that the answer is delegated to. */
export function groupOf(stage: Stage, language: Language, skill?: string): string[] {
  const note = skill && (language === 'zh' ? `（调用 \`${skill}\`）` : ` (invoke \`${skill}\`)`);
  return [`### ${stage}`, BOXES[stage].map((box) => `- [ ] ${box[language]}${note ?? ''}`).join('\n')];
}

/** What stands below a stage's heading. `filled` takes the place of blanks, by their title. */
export function skeletonOf(
  stage: Stage,
  { type, language }: Style,
  filled: Partial<Record<string, string>> = {},
): string[] {
  const render = (parts: readonly Part[], marks: string): string[] =>
    parts
      .filter(({ only }) => only?.includes(type) ?? true)
      .flatMap(({ title, hint, parts: below }) => [
        `${marks} ${title}`,
        ...(below ? render(below, `${marks}#`) : [filled[title] ?? blankFor(stage, hint?.[language])]),
      ]);
  return render(BODIES[stage] ?? [], '###');
}

export function bodyOf(stage: Stage, style: Style, filled?: Partial<Record<string, string>>): string[] {
  return BODIES[stage] ? [`## ${stage}`, ...skeletonOf(stage, style, filled)] : [];
}

export function renderSession(summary: string, style: Style): string {
  const stages = STAGES_OF[style.type];
  const title = escapeMarkdown(summary);
  const paragraphs = [
    `# ${title}`,
    typeLineOf(style.type),
    '## CheckList',
    ...stages.flatMap((stage) => groupOf(stage, style.language)),
    ...stages.flatMap((stage) => bodyOf(stage, style, { Problem: title })),
  ];
  return `${paragraphs.join('\n\n')}\n`;
}
