// Finds the lists in a design, however its author laid them out.
import { parseBlocks, type Block, type Heading, type ListItem, type Table } from '../../text/markdown/blocks';
import { plainText } from '../../text/markdown/inline';
import { hasProse } from '../../text/markdown/scan';
import { findSection, sectionsOf } from '../../text/markdown/sections';
import type { Source } from '../../workspace/source';
import { nestShallowBullets } from '../common/lists';

export interface Passage {
  readonly start: number;
  readonly blocks: readonly Block[];
}

/** One entry of a list, table or run of sub-headings. */
export interface Point {
  readonly start: number;
  /** Its own line, or a table row's cells that are more than a number. */
  readonly parts: readonly string[];
  /** The lines below it, or a table row's cells as `header: cell`. */
  readonly details: readonly string[];
}

const LABEL = /^(?:\*\*([^*\n]{1,40})\*\*[^\n:：]{0,30}[:：]?|([^\n:：]{1,40})[:：])\s*(.*)$/s;
const BEFORE_LABEL = /\n(?=\*\*[^*\n]{1,40}(?:\*\*[:：]|[:：]\*\*))/;
const NUMBERED = /^(?:\*\*)?(?:(?:步骤|阶段|step|phase|stage|slice|S) ?-?\d+|第.{1,2}步|\d+[.、)](?!\d))/i;
const SUBSECTION_NUMBER = /^\d+(?:\.\d+)+\.? /;
const CHINESE_WRAP = /(?<=[\p{Script=Han}，。；：、])\n\s*(?=\p{Script=Han})/gu;
const ROW_NUMBER = /^\W*(?:步骤|step)? ?[A-Z]{0,4}-?\d+[a-z]?\W*$/i;

/** The section with this title, else a label in the text such as `**Non-goals**:` and what follows it. */
export function findPassage(source: Source, title: RegExp): Passage | undefined {
  const section = findSection(source.sections, title);
  return section
    ? { start: section.heading.start, blocks: nestShallowBullets(source.text, section.blocks) }
    : findLabelled(nestShallowBullets(source.text, source.blocks), title);
}

function findLabelled(blocks: readonly Block[], title: RegExp): Passage | undefined {
  for (const [index, block] of blocks.entries()) {
    const candidates = block.kind === 'list' ? block.items : block.kind === 'paragraph' ? [block] : [];
    for (const candidate of candidates) {
      // One paragraph may hold several labelled lines.
      const labelled = candidate.text.split(BEFORE_LABEL).map((part) => LABEL.exec(part) ?? []);
      const at = labelled.findIndex(([, bold, plain]) =>
        title.test((bold ?? plain ?? '').replace(/^[\d. ]+|[:：]$/g, '')),
      );
      if (at < 0) continue;
      const rest = labelled[at]?.[3] ?? '';
      const below = 'children' in candidate ? candidate.children : blocks.slice(index + 1, index + 2);
      const introduces =
        at === labelled.length - 1 && (rest === '' || /[:：]$/.test(rest) || 'children' in candidate);
      const follows =
        introduces && below.some(({ kind }) => kind === 'list' || kind === 'table' || kind === 'code');
      const inline: Block = { kind: 'paragraph', text: rest, start: candidate.start, end: candidate.end };
      return { start: candidate.start, blocks: follows ? below : [inline] };
    }
  }
  return undefined;
}

/** The entries of a sequence: numbered sub-headings or paragraphs, else a list, a table or a chain of arrows. */
export function sequenceIn({ blocks, start }: Passage): Point[] {
  const headed = headedPoints(blocks, NUMBERED);
  if (headed.length > 1) return headed;

  const leads = blocks
    .filter((block) => block.kind === 'paragraph')
    .filter(({ text }) => NUMBERED.test(text));
  if (leads.length > 1) {
    return leads.map((lead, index) =>
      point(
        lead,
        blocks.filter(
          (block) => block.start > lead.start && block.start < (leads[index + 1]?.start ?? Infinity),
        ),
      ),
    );
  }
  // A paragraph or code between two items splits one numbered list into several.
  const numbered = blocks.flatMap((block) => (block.kind === 'list' && block.ordered ? block.items : []));
  if (numbered.length > 0) return numbered.map((item) => point(item, item.children));

  const subsections = headedPoints(blocks, SUBSECTION_NUMBER);
  if (subsections.length > 1) return subsections;

  for (const block of blocks) {
    const fenced = block.kind === 'code' && NUMBERED.test(block.text.trimStart());
    const points = fenced
      ? sequenceIn({ start, blocks: parseBlocks(block.text) }).map((each) => ({
          ...each,
          start: block.start,
        }))
      : listed(block);
    if (points.length > 0) return points;
  }
  return chainIn(blocks);
}

/** Headings below one of these are its details. */
function headedPoints(blocks: readonly Block[], numbering: RegExp): Point[] {
  const sections = sectionsOf(blocks, Infinity).filter(({ heading }) => numbering.test(heading.text));
  return sections
    .filter(({ heading }) => heading.level === sections[0]?.heading.level)
    .map(({ heading, blocks: below }) =>
      point({ start: heading.start, text: heading.text.replace(SUBSECTION_NUMBER, '') }, below),
    );
}

/** A whole sequence in one sentence: "parser → command → page". */
function chainIn(blocks: readonly Block[]): Point[] {
  const paragraph = blocks.find((block) => block.kind === 'paragraph');
  const links = paragraph?.text.replace(/[.。]$/, '').split(/→| -> /) ?? [];
  return paragraph && links.length > 2 ? links.map((text) => point({ ...paragraph, text }, [])) : [];
}

/** Every entry of every list and table in a passage; without any, the clauses of its text. */
export function pointsIn({ blocks }: Passage): Point[] {
  const points = blocks.flatMap(listed);
  if (points.length > 0) return points;
  return blocks
    .filter((block) => block.kind === 'paragraph')
    .flatMap(({ text, start }) =>
      text.split(/[;；]/).map((clause) => ({ start, parts: [unwrapped(clause)], details: [] })),
    )
    .filter(({ parts }) => hasProse(parts.join('')));
}

function listed(block: Block): Point[] {
  if (block.kind === 'table') return rowsOf(block);
  if (block.kind !== 'list') return [];
  return block.items
    .map((item) => point(item, item.children))
    .filter(({ parts }) => hasProse(parts.join('').replace(/[:：]$/, '')));
}

function rowsOf({ header, rows }: Table): Point[] {
  return rows.map(({ cells, start }) => ({
    start,
    parts: cells.map(plainText).filter((cell) => cell !== '' && !ROW_NUMBER.test(cell)),
    details: cells.map((cell, column) => plainText(`${header[column] ?? ''}: ${cell}`)),
  }));
}

function point(lead: Pick<Heading | ListItem, 'start' | 'text'>, below: readonly Block[]): Point {
  return {
    start: lead.start,
    parts: [unwrapped(lead.text.replace(/^\[[ xX]\] /, ''))],
    details: below.flatMap(linesIn),
  };
}

function linesIn(block: Block): string[] {
  if (block.kind === 'list')
    return block.items.flatMap((item) => [unwrapped(item.text), ...item.children.flatMap(linesIn)]);
  return block.kind === 'paragraph' ? [unwrapped(block.text)] : [];
}

/** Chinese has no spaces between words, so a wrapped line gets none. */
function unwrapped(markdown: string): string {
  return plainText(markdown.replace(CHINESE_WRAP, ''));
}
