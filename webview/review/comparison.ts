import { useEffect, useRef } from 'preact/hooks';
import type { Baseline, ReviewState } from '../../src/pages/review';
import { useDraft } from '../shared/hooks';

export interface Comparison {
  /** The revision that the person has read. */
  readonly seen: string;
  /** The document changed while the page was open, and the person has not yet said that they saw it. */
  readonly unseen: boolean;
  readonly acknowledge: () => void;
  readonly chosen: Baseline | undefined;
  readonly choose: (kind: Baseline['kind']) => void;
  readonly hidden: boolean;
  readonly setHidden: (hidden: boolean) => void;
  /** The text to mark changes against. */
  readonly against: string | undefined;
}

export function useComparison({ revision, document, baselines }: ReviewState): Comparison {
  const [seenRevision, setSeen] = useDraft<string | undefined>('seen', undefined);
  const [kind, choose] = useDraft<Baseline['kind'] | undefined>('baseline', undefined);
  const [hidden, setHidden] = useDraft('changesHidden', false);
  useEffect(() => {
    if (seenRevision === undefined) setSeen(revision);
  }, []);

  const seen = seenRevision ?? revision;
  const unseen = seen !== revision;
  // Only in memory: stored with the drafts, a large document would be written out at every keystroke.
  const seenText = useRef<string | undefined>(undefined);
  if (!unseen) seenText.current = document.text;

  const chosen = baselines.find((baseline) => baseline.kind === kind) ?? baselines[0];
  const against = unseen ? (seenText.current ?? chosen?.text) : hidden ? undefined : chosen?.text;
  const acknowledge = (): void => {
    setSeen(revision);
  };
  return { seen, unseen, acknowledge, chosen, choose, hidden, setHidden, against };
}
