// What can be computed of a good requirement. All of it is advice.
import { t } from '@vscode/l10n';
import { codeReferencesIn, isMeantAsCode } from '../../text/code-references';
import { oneLine, truncate } from '../../text/display';
import { markedLines } from '../../text/markdown/fences';
import { hasProse } from '../../text/markdown/scan';
import { findSection, type Section } from '../../text/markdown/sections';
import { inList } from '../../text/phrases';
import { blankComments } from '../../text/markdown/visible';
import { isMarkdown } from '../../workspace/files';
import type { Source } from '../../workspace/source';
import { languageOf } from '../common/root-style';
import { sectionAdvice, type Advice } from '../common/template';
import { CHANGE_LOG } from '../knowledge/writing';
import { REQUIREMENT } from './outline';

const [FEWEST_STORIES, MOST_STORIES] = [2, 4];
const QUOTED_CODE = 3;
const REQUIREMENT_PATH = /^[^/]+\/requirements\/(?!adrs?\/|(?:VISION|CONTEXT|README)\.md$).*\.md$/;
const SECOND_SENTENCE =
  /[。！？]\s*[\p{L}\p{N}]|(?<!\b(?:e\.g|i\.e|etc|vs|\p{Lu}|Mr|Ms|Dr))[.!?]\s+[\p{Lu}\p{Lo}]/u;
const CODE = /`[^`]+`|\b[A-Za-z_][\w.]{0,100}\(\)/g;

/** Undefined for a document that is no requirement. */
export function requirementAdvice(source: Source): Advice[] | undefined {
  if (!REQUIREMENT_PATH.test(source.path)) return undefined;
  return [
    ...pitchAdvice(source),
    ...sectionAdvice(source, REQUIREMENT, languageOf(source) ?? 'en'),
    ...storyAdvice(source),
    ...codeAdvice(source),
  ];
}

function pitchAdvice(source: Source): Advice[] {
  const pitch = source.field('pitch');
  const messages =
    pitch === undefined
      ? [t('It has no pitch. Say in one plain sentence what it does.')]
      : [
          SECOND_SENTENCE.test(pitch) && t('The pitch is more than one sentence.'),
          codeIn(pitch).length > 0 && t('The pitch has code in it. Say it in plain words.'),
        ];
  return messages.flatMap((message) => (message ? [{ message, at: source.placeOf('pitch') }] : []));
}

function storyAdvice(source: Source): Advice[] {
  const section = findSection(source.sections, REQUIREMENT.stories.known);
  const count = section ? storyCount(section) : 0;
  // A missing or empty section has been remarked on.
  if (!section || count === 0 || (count >= FEWEST_STORIES && count <= MOST_STORIES)) return [];
  const message =
    count < FEWEST_STORIES
      ? t('It has only one user story. Write 2 to 4.')
      : t('It has {0} user stories. Keep 2 to 4, or split it into two requirements.', count);
  return [{ message, at: source.placeAt(section.heading.start) }];
}

/** Stories are sub-headings, else entries of a list or table, else paragraphs. */
function storyCount({ blocks }: Section): number {
  const headings = blocks.filter(({ kind }) => kind === 'heading');
  const entries = blocks.flatMap((block) => {
    if (block.kind === 'table') return block.rows.map(({ cells }) => cells.join(' '));
    return block.kind === 'list' ? block.items.map(({ text }) => text) : [];
  });
  const paragraphs = blocks.flatMap((block) => (block.kind === 'paragraph' ? [block.text] : []));
  return (
    headings.length || (entries.length > 0 ? entries : paragraphs).filter((text) => hasProse(text)).length
  );
}

function codeAdvice(source: Source): Advice[] {
  const log = findSection(source.sections, CHANGE_LOG.known);
  const visible = blankComments(source.text);
  const found = [...markedLines(visible, source.frontmatter.bodyStart)]
    .filter(({ start }) => !log || start < log.start || start >= log.end)
    .flatMap(({ text, start, fenced }) => (fenced ? ['```'] : codeIn(text)).map((code) => ({ code, start })));
  const [first] = found;
  if (!first) return [];
  const quoted = [...new Set(found.map(({ code }) => truncate(oneLine(code), 40)))];
  const examples = inList([...quoted.slice(0, QUOTED_CODE), ...(quoted.length > QUOTED_CODE ? ['…'] : [])]);
  const message = t('It has code in its text ({0}). How it is built belongs in the architecture.', examples);
  return [{ message, at: source.placeAt(first.start) }];
}

/** Naming another document is no code. */
function codeIn(line: string): string[] {
  const spans = Array.from(line.matchAll(CODE), ([code]) => code.replaceAll('`', ''));
  const rest = line.replace(CODE, ' ');
  const files = codeReferencesIn(rest).filter((reference) => isMeantAsCode(rest, reference));
  return [...spans, ...files.map(({ path }) => path)].filter((code) => !isMarkdown(code));
}
