import type { MarkdownIt, Token } from 'markdown-it';
import type { Span } from '../edits';
import { markdownIt } from '../libraries';
import { linesOf } from '../lines';
import { hasTooManyParts } from './size';

export interface Heading extends Span {
  readonly kind: 'heading';
  readonly level: number;
  readonly text: string;
}

export interface TextBlock<Kind> extends Span {
  readonly kind: Kind;
  readonly text: string;
}

export interface List extends Span {
  readonly kind: 'list';
  readonly ordered: boolean;
  readonly items: readonly ListItem[];
}

export interface ListItem extends Span {
  /** Its first paragraph. */
  readonly text: string;
  /** The blocks after that. */
  readonly children: readonly Block[];
}

export interface Table extends Span {
  readonly kind: 'table';
  readonly header: readonly string[];
  readonly rows: readonly TableRow[];
}

export interface TableRow extends Span {
  readonly cells: readonly string[];
}

/** Text is Markdown source. Spans cover whole lines. Quotes are opened up, and comments left out. */
export type Block = Heading | TextBlock<'paragraph'> | TextBlock<'code'> | List | Table;

/** Pasted text and Chinese input methods put these after a heading's marks. */
const ODD_SPACE_AFTER_MARKS = /^(#{1,6})[\u00A0\u3000]/gm;

const parserWithout = (...rules: readonly string[]): MarkdownIt =>
  markdownIt()({ html: true }).disable(['inline', 'text_join', ...rules]);

let usualParser: MarkdownIt | undefined;

export function parseBlocks(text: string, from = 0): Block[] {
  const starts = Array.from(linesOf(text, from), (line) => line.start);
  // A small file is not measured when it is opened. It can pass the limit only by what these two fill in.
  const parser = hasTooManyParts(text, from, starts.length)
    ? parserWithout('table', 'blockquote')
    : (usualParser ??= parserWithout());
  const tokens = parser.parse(text.slice(from).replace(ODD_SPACE_AFTER_MARKS, '$1 '), {});
  let next = 0;

  const spanOf = ({ map }: Token): Span => ({
    start: starts[map?.[0] ?? 0] ?? text.length,
    end: starts[map?.[1] ?? 0] ?? text.length,
  });

  /** Reads each child of the token just opened, up to its closing token. */
  function children<T>(read: (token: Token) => T[]): T[] {
    const results: T[] = [];
    for (let token; (token = tokens[next++]) && token.nesting >= 0;)
      for (const result of read(token)) results.push(result);
    return results;
  }

  const content = (): string => children((inline) => [inline.content]).join('');

  function listItem(token: Token): ListItem[] {
    const blocks = children(block);
    const lead = blocks[0]?.kind === 'paragraph' ? blocks[0] : undefined;
    return [{ ...spanOf(token), text: lead?.text ?? '', children: lead ? blocks.slice(1) : blocks }];
  }

  function block(token: Token): Block[] {
    const span = spanOf(token);
    switch (token.type) {
      case 'heading_open':
        return [{ kind: 'heading', ...span, level: Number(token.tag.slice(1)), text: content() }];
      case 'paragraph_open':
        return [{ kind: 'paragraph', ...span, text: content() }];
      case 'fence':
      case 'code_block':
        return [{ kind: 'code', ...span, text: token.content }];
      case 'bullet_list_open':
      case 'ordered_list_open':
        return [{ kind: 'list', ...span, ordered: token.tag === 'ol', items: children(listItem) }];
      case 'table_open': {
        const [header, ...rows] = children(() =>
          children((row) => [{ ...spanOf(row), cells: children(() => [content()]) }]),
        );
        return [{ kind: 'table', ...span, header: header?.cells ?? [], rows }];
      }
      default:
        return token.nesting > 0 ? children(block) : [];
    }
  }

  return children(block);
}
