import type { Stage } from '../../../../src/guidance/playbooks';
import { renderPlaybook } from '../../../../src/guidance/playbooks/render';
import type { Language } from '../../../../src/workflows/workflow';

export const LANGUAGES = ['en', 'zh'] as const;

export function textOf(stage: Stage, language: Language): string {
  return renderPlaybook({ root: '.codestable', stage, language });
}

/** Without the program's name. */
export function commandsIn(text: string): string[] {
  return Array.from(text.matchAll(/`stablehand ([^`]+)`/g), ([, line]) => line!);
}

/** As an agent would fill a command in. */
export function argumentsOf(line: string, slug: string): string[] {
  const values: Record<string, string> = {
    SLUG: slug,
    ID: slug,
    N: '1',
    ITEM: 'first',
    'FILE:LINE': 'src/shelf.ts:1',
  };
  const words = line.split(' ');
  return words.map((word, index) =>
    word === '"…"' ? (words[index - 1] === '--scope' ? 'src' : `About ${slug}`) : (values[word] ?? word),
  );
}
