// The manual, as a Markdown renderer sees it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { checkout } from '../../../scripts/lib/paths';

export interface Page {
  /** From the top of the checkout. */
  readonly path: string;
  readonly anchors: readonly string[];
  /** The targets of its links and pictures. */
  readonly links: readonly string[];
  /** Its inline code. */
  readonly spans: readonly string[];
  readonly blocks: readonly { readonly language: string; readonly text: string }[];
  /** The cells of each table row, as Markdown. */
  readonly rows: readonly (readonly string[])[];
}

/** As GitHub makes them. */
function anchorsOf(headings: readonly string[]): string[] {
  const slugs = headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier === 0 ? slug : `${slug}-${earlier}`;
  });
}

export function readPage(path: string): Page {
  const tokens = new MarkdownIt().parse(readFileSync(join(checkout, path), 'utf8'), {});
  const inline = tokens.flatMap(({ children }) => children ?? []);
  const headings: string[] = [];
  const rows: string[][] = [];
  for (const [index, { type }] of tokens.entries()) {
    const next = tokens[index + 1];
    if (type === 'heading_open') headings.push(next!.children!.map(({ content }) => content).join(''));
    if (type === 'tr_open') rows.push([]);
    if (type === 'td_open') rows.at(-1)!.push(next!.content);
  }
  return {
    path,
    anchors: anchorsOf(headings),
    links: inline
      .flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? [])
      .map((target) => decodeURI(String(target))),
    spans: inline.filter(({ type }) => type === 'code_inline').map(({ content }) => content),
    blocks: tokens
      .filter(({ type }) => type === 'fence')
      .map(({ info, content }) => ({ language: info, text: content })),
    rows,
  };
}

export const PAGES: readonly Page[] = [
  ...readdirSync(checkout),
  ...readdirSync(join(checkout, 'docs')).map((name) => `docs/${name}`),
]
  .filter((path) => /^(?:README.*|CHANGELOG|docs\/.*)\.md$/.test(path))
  .map(readPage);
