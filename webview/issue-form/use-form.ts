import { contestedParts, pendingParts } from '../../src/workflows/issue/form/parts';
import type { PartEdit, PartEdits, Parts } from '../../src/workflows/issue/form/parts';
import { stored } from '../shared/editor';
import { useDraft } from '../shared/hooks';

export interface Form<Key extends string> {
  /** What the document says. */
  readonly saved: Parts<Key>;
  readonly value: (key: Key) => string;
  readonly change: (parts: Parts<Key>) => void;
  /** Gives the setter of one part, for a control. */
  readonly setter: (key: Key) => (value: string) => void;
  /** What saving would send. */
  readonly edits: PartEdits<Key>;
  readonly changed: readonly Key[];
  readonly contested: readonly Key[];
  readonly settle: (key: Key, keep: 'mine' | 'theirs') => void;
  /** Forgets the edits that were saved, but not what was typed while they were on their way. */
  readonly forget: (sent: PartEdits<Key>) => void;
}

/** Keeps only what the person changed, so every other part follows the document. */
export function useForm<Key extends string>(saved: Parts<Key>, suggested?: Parts<Key>): Form<Key> {
  const [typed, setTyped] = useDraft<PartEdits<Key>>('edits', {} as PartEdits<Key>);
  const savedText = (key: Key): string => saved[key] ?? '';
  const entries = (edits: PartEdits<Key>): [Key, PartEdit][] => Object.entries(edits) as [Key, PartEdit][];
  const of = (list: readonly (readonly [Key, PartEdit])[]): PartEdits<Key> =>
    Object.fromEntries(list) as PartEdits<Key>;

  const pending = pendingParts(saved, typed);
  const own = of(
    entries(typed).filter(([key, { from }]) => pending.includes(key) || from === savedText(key)),
  );
  const offered = (Object.entries(suggested ?? {}) as [Key, string | undefined][]).flatMap(([key, to]) =>
    to && savedText(key) === '' ? [[key, { from: '', to }] as const] : [],
  );
  const edits = { ...of(offered), ...own };

  const change = (parts: Parts<Key>): void => {
    const changes = (Object.entries(parts) as [Key, string][]).map(
      ([key, to]) => [key, { from: own[key]?.from ?? savedText(key), to }] as const,
    );
    setTyped({ ...own, ...of(changes) });
  };
  return {
    saved,
    value: (key) => edits[key]?.to ?? savedText(key),
    change,
    setter: (key) => (value) => {
      change({ [key]: value } as Parts<Key>);
    },
    edits,
    changed: pendingParts(saved, edits),
    contested: contestedParts(saved, edits),
    settle(key, keep) {
      const from = savedText(key);
      setTyped({ ...own, [key]: { from, to: keep === 'mine' ? (own[key]?.to ?? from) : from } });
    },
    forget(sent) {
      const latest = (stored.get('edits') ?? {}) as PartEdits<Key>;
      const later = entries(latest).filter(([key, { to }]) => to !== sent[key]?.to);
      setTyped(of(later.map(([key, { from, to }]) => [key, { from: sent[key]?.to.trim() ?? from, to }])));
    },
  };
}
