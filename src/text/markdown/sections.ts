import type { Span } from '../edits';
import type { Block, Heading } from './blocks';
import { plainText } from './inline';
import { headingLines } from './scan';

/** A heading with all below it, sub-sections included. The span is the part after the heading. */
export interface Section extends Span {
  readonly heading: Heading;
  /** The heading without numbering or emphasis. */
  readonly title: string;
  readonly blocks: readonly Block[];
}

const NUMBERING = /^(?:§ ?)?(?:\d+(?:\.\d+)*(?:[.、)）:：]|\s|(?=\p{Lo}))|[一二三四五六七八九十]+[、.])\s*/u;

export function sectionsOf(blocks: readonly Block[], textLength: number): Section[] {
  return blocks.flatMap((heading, index) => {
    if (heading.kind !== 'heading') return [];
    let next = index + 1;
    while (next < blocks.length && !endsSection(blocks[next], heading)) next++;
    const title = plainText(heading.text).replace(NUMBERING, '');
    const end = blocks[next]?.start ?? textLength;
    return [{ heading, title, blocks: blocks.slice(index + 1, next), start: heading.end, end }];
  });
}

/** Sections whose only blocks are their sub-headings, without the cost of parsing the text between. */
export function scanSections(text: string, from = 0): Section[] {
  const headings = Array.from(headingLines(text, from), (line): Heading => ({ kind: 'heading', ...line }));
  return sectionsOf(headings, text.length);
}

function endsSection(block: Block | undefined, heading: Heading): boolean {
  return block?.kind === 'heading' && block.level <= heading.level;
}

/** The first section below the document's title whose heading matches. */
export function findSection(sections: readonly Section[], title: RegExp): Section | undefined {
  return sections.find(
    (section, index) => (index > 0 || section.heading.level > 1) && title.test(section.title),
  );
}
