// Notes that are being written.
import { useEffect, useRef } from 'preact/hooks';
import { stored } from '../shared/editor';
import { useDraft } from '../shared/hooks';
import { ask } from './ask';

export interface Lines {
  readonly line: number;
  readonly last: number;
}

export interface Draft {
  readonly key: string;
  /** The id of the note that it rewrites. */
  readonly edits?: string;
  readonly quote: string;
  readonly text: string;
  /** Undefined for the whole document, or a passage that is gone. */
  readonly place: Lines | undefined;
  /** The layout of the document that `place` counts its lines in. */
  readonly layout: string;
}

export interface Drafts {
  readonly all: readonly Draft[];
  /** The key of the one that the person has just started. */
  readonly focused: string | undefined;
  readonly start: (draft: Omit<Draft, 'key' | 'layout'>) => void;
  readonly update: (key: string, change: Partial<Draft>) => void;
  readonly close: (key: string) => void;
}

const KEY = 'notes';

export function useDrafts(layout: string): Drafts {
  const [all, setAll] = useDraft<readonly Draft[]>(KEY, []);
  const started = useRef<{ key: string; from: Element | null } | undefined>(undefined);
  // A reply may come after the person has typed on.
  const latest = (): readonly Draft[] => (stored.get(KEY) as readonly Draft[] | undefined) ?? [];
  const update: Drafts['update'] = (key, change) => {
    setAll(latest().map((draft) => (draft.key === key ? { ...draft, ...change } : draft)));
  };

  useEffect(() => {
    for (const { key, quote, place } of latest().filter((draft) => draft.layout !== layout)) {
      void ask('locate', { quote, line: place?.line }).then((found) => {
        update(key, { place: found.ok ? found.value : undefined, layout });
      });
    }
  }, [layout]);

  return {
    all,
    focused: started.current?.key,
    update,
    start: (draft) => {
      const key = crypto.randomUUID();
      started.current = { key, from: document.activeElement };
      setAll([...latest().filter(({ text }) => text !== ''), { ...draft, key, layout }]);
    },
    close: (key) => {
      setAll(latest().filter((draft) => draft.key !== key));
      const from = started.current?.key === key ? started.current.from : undefined;
      if (from instanceof HTMLElement) from.focus({ preventScroll: true });
    },
  };
}
