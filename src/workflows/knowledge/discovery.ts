// Agents find the notes only if their instructions say where they are.
import { t } from '@vscode/l10n';
import { hasChinese } from '../../text/display';
import { joinPath } from '../../workspace/files';
import { createFile, editFile, planOf, type Action } from '../../workspace/plan';
import type { Snapshot } from '../../workspace/snapshot';
import { appendBefore } from '../common/append';
import type { Wording } from '../common/template';
import type { Settings } from '../workflow';
import { NOTES_HOME } from './capture';
import { languageIn } from './writing';

const USUAL_FILE = 'AGENTS.md';
const INSTRUCTION_FILES = [
  USUAL_FILE,
  'CLAUDE.md',
  'GEMINI.md',
  'QWEN.md',
  '.claude/CLAUDE.md',
  '.github/copilot-instructions.md',
  '.cursorrules',
];
const LINE: Wording = {
  zh: '设计或排查问题之前，先到 `FOLDER` 查一查已有的决定、踩过的坑和技巧。',
  en: 'Before designing or debugging, look in `FOLDER` for earlier decisions, pitfalls and tricks.',
};

export interface Pointer {
  /** The instruction file that would take the line. It may not exist yet. */
  readonly file: string;
  readonly line: string;
}

/** Undefined once any instruction file mentions the notes folder. */
export function missingPointer(snapshot: Snapshot, root: string, settings: Settings): Pointer | undefined {
  const folder = joinPath(root, NOTES_HOME);
  const present = INSTRUCTION_FILES.filter((path) => snapshot.entry(path));
  const mentions = (path: string): boolean => {
    const { text } = snapshot.source(path);
    return text.includes(folder) || (text.includes(root) && text.includes(`${NOTES_HOME}/`));
  };
  if ([...present, joinPath(root, 'attention.md')].some(mentions)) return undefined;
  // One is often a link to another, and the line belongs in the real one.
  const file = present.find((path) => !snapshot.entry(path)?.isLink) ?? present[0] ?? USUAL_FILE;
  const { text } = snapshot.source(file);
  const language =
    text.trim() === ''
      ? languageIn(snapshot, NOTES_HOME, { root, settings, summary: '' })
      : hasChinese(text)
        ? 'zh'
        : 'en';
  return { file, line: LINE[language].replace('FOLDER', `${folder}/`) };
}

export function addPointer(root: string, settings: Settings): Action {
  return (snapshot) => {
    const details = { title: t('Tell agents where the notes are') };
    const pointer = missingPointer(snapshot, root, settings);
    if (!pointer) return planOf(details, []);
    const { file, line } = pointer;
    const source = snapshot.source(file);
    return planOf(details, [
      snapshot.entry(file)
        ? editFile(source, [appendBefore(source, source.text.length, line)], t('add one line'))
        : createFile(snapshot, file, `${line}\n`, t('create, with one line')),
    ]);
  };
}
