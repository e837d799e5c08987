import './markdown.css';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { CommonContract, Excerpt, Input } from '../../../src/pages/protocol';
import { askCommon, setup } from '../editor';
import { orToast } from '../notices';
import { patchBlocks } from './patch';
import { renderMarkdown } from './render';

interface MarkdownProps {
  readonly excerpt: Excerpt;
  /** May change the rendered blocks before they are shown. A new function renders again. */
  readonly adjust?: (blocks: HTMLElement) => void;
  readonly onShown?: (root: HTMLElement) => void;
}

/** A piece of a document, rendered. Its links and code references open in the editor. */
export function Markdown({ excerpt, adjust, onShown }: MarkdownProps): VNode {
  const ref = useRef<HTMLDivElement | null>(null);
  useLayoutEffect(() => {
    if (!ref.current) return;
    const blocks = renderExcerpt(excerpt);
    adjust?.(blocks);
    patchBlocks(ref.current, blocks);
    onShown?.(ref.current);
  }, [excerpt.file, excerpt.line, excerpt.text, adjust]);

  const follow = (event: MouseEvent): void => {
    const link = event.target instanceof Element ? event.target.closest('a') : null;
    if (!link) return;
    // Left to the editor, the click would scroll to the top.
    event.preventDefault();
    event.stopPropagation();
    const { code, link: href = '' } = link.dataset;
    const from = excerpt.file;
    if (code)
      orToast(askCommon('openCode', { ...(JSON.parse(code) as Input<CommonContract, 'openCode'>), from }));
    else if (href.startsWith('#')) headingCalled(ref.current, href)?.scrollIntoView();
    else orToast(askCommon('openLink', { from, href }));
  };
  return <div class="markdown" ref={ref} onClick={follow} />;
}

export function renderExcerpt({ file, line, text }: Excerpt): HTMLElement {
  const base = new URL(file.split('/').map(encodeURIComponent).join('/'), setup.projectUrl);
  const project = new URL(setup.projectUrl).href;
  const imageUrl = (source: string): string | undefined => {
    const url = URL.parse(source.replace(/^\//, project), base)?.href;
    return url?.startsWith(project) ? url : undefined;
  };
  return renderMarkdown(text, { line, imageUrl });
}

/** Sites make anchors of headings in different ways, which agree on the letters and digits. */
function headingCalled(root: HTMLElement | null, anchor: string): Element | undefined {
  const letters = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  const wanted = letters(new URLSearchParams(`name=${anchor}`).get('name') ?? '');
  return [...(root?.querySelectorAll('h1, h2, h3, h4, h5, h6') ?? [])].find(
    ({ textContent }) => letters(textContent) === wanted,
  );
}
