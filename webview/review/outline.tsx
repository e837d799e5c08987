import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { ShownNote } from '../../src/pages/review';
import { Icon } from '../shared/controls';
import { goTo, lineOf, textOf } from './blocks';
import type { Shown } from './notes-layer';

interface OutlineProps {
  readonly shown: Shown | undefined;
  readonly notes: readonly ShownNote[];
  readonly changes: readonly HTMLElement[];
}

/** The same width as in the style sheet. */
const wide = matchMedia('(min-width: 900px)');

export function Outline({ shown, notes, changes }: OutlineProps): VNode {
  const headings = useMemo(() => {
    const all = [...(shown?.root.querySelectorAll<HTMLElement>(':is(h1, h2, h3)[data-line]') ?? [])];
    const isTitle = all.filter(({ tagName }) => tagName === 'H1').length === 1;
    return all
      .filter(({ tagName }) => !isTitle || tagName !== 'H1')
      .map((element) => ({ element, text: textOf([element]) }));
  }, [shown]);
  const changed = useMemo(() => {
    const follows = (node: Node, { element }: { element: Node }): boolean =>
      !(element.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_PRECEDING);
    return new Set(changes.map((change) => headings.findLast((heading) => follows(change, heading))));
  }, [headings, changes]);
  const noted = notes.flatMap(({ anchor, resolved }) =>
    anchor && !resolved ? [headings.findLast(({ element }) => lineOf(element) <= anchor.line)] : [],
  );

  const [current, setCurrent] = useState(-1);
  const [isWide, setWide] = useState(wide.matches);
  useEffect(() => {
    const track = (): void => {
      setWide(wide.matches);
      setCurrent(headings.findLastIndex(({ element }) => element.getBoundingClientRect().top < 120));
    };
    addEventListener('scroll', track, { passive: true });
    wide.addEventListener('change', track);
    return () => {
      removeEventListener('scroll', track);
      wide.removeEventListener('change', track);
    };
  }, [headings]);

  return (
    <nav class="outline" aria-label={t('Outline')} hidden={headings.length === 0}>
      <details open={isWide}>
        <summary>{t('Outline')}</summary>
        <ul class="plain">
          {headings.map((heading, index) => {
            const count = noted.filter((each) => each === heading).length;
            return (
              <li key={index} class={heading.element.tagName.toLowerCase()}>
                <button
                  type="button"
                  aria-current={index === current}
                  onClick={() => {
                    goTo(heading.element, 'start');
                  }}
                >
                  <span class="grow">{heading.text}</span>
                  {changed.has(heading) && <span class="changed-dot" role="img" aria-label={t('Changed')} />}
                  {count > 0 && (
                    <span class="note-count">
                      <Icon name="comment" />
                      {count}
                    </span>
                  )}
                </button>
              </li>
            );
          })}
        </ul>
      </details>
    </nav>
  );
}
