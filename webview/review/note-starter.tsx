// The two ways to start a note: select some words, or use the button in the margin.
import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Button, Icon } from '../shared/controls';
import { lineOf, passageAround, passagesIn, textOf } from './blocks';
import type { Drafts } from './drafts';
import type { Shown } from './notes-layer';

interface StarterProps {
  readonly shown: Shown;
  readonly drafts: Drafts;
}

function startOn(drafts: Drafts, passages: readonly HTMLElement[], range?: Range): void {
  const [first, last] = [passages[0], passages.at(-1)];
  if (!first || !last) return;
  const place = { line: lineOf(first), last: Number(last.dataset.last) };
  drafts.start({ quote: textOf(passages, range) || textOf(passages), text: '', place });
}

/** One stop for the Tab key, which the arrow keys move from passage to passage. */
export function MarginButton({ shown: { root }, drafts }: StarterProps): VNode {
  const [chosen, setChosen] = useState<HTMLElement | undefined>(undefined);
  const ref = useRef<HTMLButtonElement | null>(null);
  const passage = chosen?.isConnected ? chosen : undefined;
  useEffect(() => {
    const follow = ({ target }: Event): void => {
      const found = passageAround(target as Node);
      if (found) setChosen(found);
    };
    root.addEventListener('mousemove', follow);
    root.addEventListener('focusin', follow);
    return () => {
      root.removeEventListener('mousemove', follow);
      root.removeEventListener('focusin', follow);
    };
  }, [root]);

  const firstInView = (): HTMLElement | undefined =>
    passagesIn(root).find((each) => each.getBoundingClientRect().top > 0);
  const move = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const all = passagesIn(root);
    const next = all[all.findIndex((each) => each === passage) + step];
    next?.scrollIntoView({ block: 'nearest' });
    if (next) setChosen(next);
  };
  const box = passage?.getBoundingClientRect();
  const top = box ? box.top - root.getBoundingClientRect().top : 0;
  return (
    <button
      type="button"
      ref={ref}
      class={passage ? 'margin-button placed' : 'margin-button'}
      style={{ top: `${top}px`, '--passage-height': `${box?.height ?? 0}px` }}
      title={t('Add a note. The arrow keys choose the passage.')}
      aria-label={t('Add a note on: {0}', passage ? textOf([passage]).slice(0, 200) : '')}
      onFocus={() => {
        setChosen(passage ?? firstInView());
      }}
      onKeyDown={move}
      onClick={() => {
        startOn(drafts, passage ? [passage] : []);
      }}
    >
      <Icon name="add" />
    </button>
  );
}

export function SelectionButton({ shown: { root }, drafts }: StarterProps): VNode | null {
  const [range, setRange] = useState<Range | undefined>(undefined);
  useEffect(() => {
    let dragging = false;
    const look = ({ type, target }: Event): void => {
      if (target instanceof Element && target.closest('.selection-button')) return;
      if (type !== 'selectionchange') dragging = type === 'pointerdown';
      const selection = getSelection();
      const selected = selection && !selection.isCollapsed && !dragging ? selection.getRangeAt(0) : undefined;
      const start = passageAround(selected?.startContainer ?? null);
      setRange(start && root.contains(start) ? selected?.cloneRange() : undefined);
    };
    const events = ['selectionchange', 'pointerdown', 'pointerup'];
    for (const name of events) document.addEventListener(name, look);
    return () => {
      for (const name of events) document.removeEventListener(name, look);
    };
  }, [root]);

  const end = range && [...range.getClientRects()].findLast(({ width }) => width > 0);
  if (!end) return null;
  const origin = root.getBoundingClientRect();
  const left = Math.max(0, Math.min(end.right - origin.left - 48, origin.width - 120));
  const add = (): void => {
    startOn(
      drafts,
      passagesIn(root).filter((each) => range.intersectsNode(each) && textOf([each], range) !== ''),
      range,
    );
    getSelection()?.removeAllRanges();
  };
  return (
    <div
      class="selection-button"
      style={{ left: `${left}px`, top: `${end.bottom - origin.top + 6}px` }}
      onMouseDown={(event) => {
        event.preventDefault();
      }}
    >
      <Button primary icon="comment" onClick={add}>
        {t('Add Note')}
      </Button>
    </div>
  );
}
