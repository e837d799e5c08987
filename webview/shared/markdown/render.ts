// Markdown from a repository is untrusted: no HTML passes through, and only plain links stay links.
import markdownIt, { type Token } from 'markdown-it';
import { codeReferencesIn } from '../../../src/text/code-references';

export interface RenderContext {
  /** The line of its file that the text starts on. */
  readonly line: number;
  /** The address of a local image, or undefined for one that must not load. */
  readonly imageUrl: (source: string) => string | undefined;
}

const parser = markdownIt({ html: true });
const { escapeHtml } = parser.utils;
const { rules } = parser.renderer;

// With HTML blocks on, a tag would turn off Markdown until the next blank line.
parser.disable('html_block');
parser.validateLink = (url) =>
  /^(?:https?|mailto):/i.test(url) || !/^[a-z][a-z\d+-]*:|^\/\//i.test(url.trim());

let context: RenderContext;
let earlierPath: string | undefined;
let inLink = false;

/** Each block carries `data-line` and `data-last`, its first and last line in the file. */
export function renderMarkdown(text: string, given: RenderContext): HTMLElement {
  context = given;
  const tokens = parser.parse(text, {});
  tokens.forEach(annotate);
  const root = document.createElement('div');
  root.innerHTML = parser.renderer.render(tokens, parser.options, {});
  return root;
}

function annotate(token: Token, index: number, tokens: readonly Token[]): void {
  if (token.map && token.nesting >= 0 && !/^(?:inline|thead_open|tbody_open)$/.test(token.type)) {
    token.attrSet('data-line', String(token.map[0] + context.line));
    token.attrSet('data-last', String(token.map[1] + context.line - 1));
  }
  // A list item's own text gets an element too, so that a note can stand right below it.
  if (token.hidden)
    Object.assign(token, { hidden: false }).attrSet('class', token.nesting > 0 ? 'tight' : '');
  const first = token.children?.[0];
  if (first?.type === 'text' && tokens[index - 2]?.type === 'list_item_open')
    first.content = first.content.replace(/^\[([ xX])\] /, (_, mark) => (mark === ' ' ? '☐ ' : '☑ '));
}

function tokenAt(tokens: readonly Token[], index: number): Token {
  const token = tokens[index];
  if (!token) throw new RangeError('markdown-it named a token that it does not have');
  return token;
}

function linkCode(text: string, inCode: boolean): string {
  if (inLink) return escapeHtml(text);
  let html = '';
  let copied = 0;
  for (const { start, end, ...reference } of codeReferencesIn(text, earlierPath)) {
    // In prose, "Node.js" is a name.
    if (!inCode && reference.lines.length === 0 && !reference.path.includes('/')) continue;
    earlierPath = reference.path;
    const data = escapeHtml(JSON.stringify(reference));
    html += `${escapeHtml(text.slice(copied, start))}<a href="#" data-code="${data}">${escapeHtml(text.slice(start, end))}</a>`;
    copied = end;
  }
  return html + escapeHtml(text.slice(copied));
}

function link(href: string): string {
  return `<a href="#" data-link="${escapeHtml(href)}" title="${escapeHtml(href)}">`;
}

rules.text = (tokens, index) => linkCode(tokenAt(tokens, index).content, false);
rules.code_inline = (tokens, index) => `<code>${linkCode(tokenAt(tokens, index).content, true)}</code>`;

// Between Chinese characters, a line break of the source is no space.
rules.softbreak = (tokens, index) => {
  const around = (tokens[index - 1]?.content.at(-1) ?? '') + (tokens[index + 1]?.content.at(0) ?? '');
  return /^[\p{Script=Han}\u3000-\u303F\uFF00-\uFFEF]{2}$/u.test(around) ? '' : '\n';
};

rules.link_open = (tokens, index) => {
  inLink = true;
  return link(String(tokenAt(tokens, index).attrGet('href')));
};
rules.link_close = () => {
  inLink = false;
  return '</a>';
};

// A comment is shown, because the agent reads it and the approval covers it.
rules.html_inline = (tokens, index) => {
  const { content } = tokenAt(tokens, index);
  if (/^<br ?\/?>$/i.test(content)) return '<br>';
  return content.startsWith('<!--')
    ? `<span class="comment">${escapeHtml(content)}</span>`
    : escapeHtml(content);
};

rules.image = (tokens, index) => {
  const token = tokenAt(tokens, index);
  const source = String(token.attrGet('src'));
  const url = context.imageUrl(source);
  if (url !== undefined) return `<img src="${escapeHtml(url)}" alt="${escapeHtml(token.content)}">`;
  const words = escapeHtml(token.content || source);
  return inLink ? words : `${link(source)}${words}</a>`;
};

rules.fence = rules.code_block = (tokens, index) => {
  const token = tokenAt(tokens, index);
  const language = escapeHtml(/^[\w+#-]*/.exec(token.info.trim())?.[0].toLowerCase() ?? '');
  const code = `<pre tabindex="0"><code>${escapeHtml(token.content)}</code></pre>`;
  return `<div class="code" data-language="${language}"${parser.renderer.renderAttrs(token)}>${code}</div>`;
};

rules.table_open = (tokens, index) =>
  `<div class="table" tabindex="0"${parser.renderer.renderAttrs(tokenAt(tokens, index))}><table>`;
rules.table_close = () => '</table></div>';
