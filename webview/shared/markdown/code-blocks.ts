// Colours code and draws diagrams, each only as it comes near the screen.
import { t } from '@vscode/l10n';

const nearing = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) {
      if (!isIntersecting || !(target instanceof HTMLElement)) continue;
      nearing.unobserve(target);
      void (target.dataset.language === 'mermaid' ? drawDiagram(target) : highlight(target));
    }
  },
  { rootMargin: '600px' },
);

// A diagram's colours are fixed when it is drawn.
new MutationObserver(() => {
  for (const drawn of document.querySelectorAll('.code.drawn')) nearing.observe(drawn);
}).observe(document.body, { attributeFilter: ['class'] });

/** A block with changes marked in it stays plain text, so that they can be read. */
export function enhanceCodeBlocks(root: Element): void {
  for (const block of [root, ...root.querySelectorAll('.code')]) {
    if (block.matches('.code:not([data-language=""], .removed, :has(ins, del))')) nearing.observe(block);
  }
}

const LONGEST_HIGHLIGHTED = 50_000;

async function highlight(block: HTMLElement): Promise<void> {
  const { default: highlighter } = await import('highlight.js/lib/common');
  const code = block.querySelector('code');
  const language = block.dataset.language ?? '';
  if (!code || !highlighter.getLanguage(language) || code.textContent.length > LONGEST_HIGHLIGHTED) return;
  code.innerHTML = highlighter.highlight(code.textContent, { language, ignoreIllegals: true }).value;
  block.dispatchEvent(new Event('redrawn', { bubbles: true }));
}

let diagrams = 0;

async function drawDiagram(block: HTMLElement): Promise<void> {
  const { default: mermaid } = await import('mermaid');
  const source = block.querySelector('code')?.textContent ?? '';
  const figure = document.createElement('div');
  const { colorScheme, fontFamily } = getComputedStyle(document.body);
  figure.dataset.scheme = colorScheme;
  try {
    mermaid.initialize({
      startOnLoad: false,
      securityLevel: 'strict',
      suppressErrorRendering: true,
      theme: colorScheme === 'dark' ? 'dark' : 'neutral',
      // The dark theme's own grey behind an arrow's label has too little contrast.
      themeVariables: colorScheme === 'dark' ? { edgeLabelBackground: '#333333' } : {},
      fontFamily,
    });
    figure.innerHTML = (await mermaid.render(`diagram-${++diagrams}`, source)).svg;
    for (const link of figure.querySelectorAll('a')) link.replaceWith(...link.childNodes);
    Object.assign(figure, { className: 'diagram', role: 'img', ariaLabel: source, tabIndex: 0 });
    // Shrunk to fit a narrow page, a wide diagram could not be read. It scrolls instead.
    const drawing = figure.querySelector('svg');
    if (drawing) drawing.style.minWidth = `${drawing.viewBox.baseVal.width * 0.5}px`;
    block.classList.add('drawn');
  } catch (error) {
    const cause = error instanceof Error ? error.message.split('\n', 1).join() : '';
    Object.assign(figure, {
      className: 'diagram-fault',
      textContent: t('This diagram could not be drawn. {0}', cause),
    });
  }
  block.querySelector('.diagram, .diagram-fault')?.remove();
  block.prepend(figure);
}
