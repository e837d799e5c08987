import { useEffect, useState } from 'preact/hooks';
import type { CaptureContract, CaptureState, Look, ShownNote } from '../../src/pages/capture';
import type { Input } from '../../src/pages/protocol';
import { suggestNoteType } from '../../src/workflows/knowledge/outlines';
import { NOTE_TYPES, type NoteType } from '../../src/workflows/knowledge/types';
import { asker } from '../shared/editor';
import { useDraft } from '../shared/hooks';

const TYPING_PAUSE_MS = 200;

export const ask = asker<CaptureContract>();

export type Way = CaptureState['earlier'];
type Texts = Readonly<Record<string, string>>;

/** What the person has typed or chosen. Whatever is undefined follows the title, or how the page was opened. */
interface Typed {
  readonly title: string;
  /** The title that a request gave it. */
  readonly offered?: string;
  readonly type?: NoteType;
  readonly slug?: string;
  readonly tags?: string;
  /** Null once they chose a new note. */
  readonly way?: Way | null;
  readonly withoutCode?: boolean;
  /** By type, so that looking at another type loses nothing. */
  readonly sections?: Partial<Record<NoteType, Texts>>;
  readonly fields?: Partial<Record<NoteType, Texts>>;
}

export interface NoteDraft {
  readonly input: Input<CaptureContract, 'save'>;
  readonly way: Way;
  readonly look: Look | undefined;
  /** The similar notes, and whichever the page was opened on or the person chose. */
  readonly candidates: readonly ShownNote[];
  /** The other types under which something is typed, which would not be saved. */
  readonly leftBehind: readonly NoteType[];
  readonly change: (changes: Partial<Typed>) => void;
  readonly setText: (group: 'sections' | 'fields', key: string, text: string) => void;
}

export function useNote(state: CaptureState): NoteDraft {
  const [typed, setTyped] = useDraft<Typed>('note', { title: '' });
  const { title, slug, offered = '' } = typed;
  const { opening } = state;
  // A request never takes the place of a title that the person typed.
  useEffect(() => {
    if (opening && opening.title !== offered && ['', offered].includes(title))
      setTyped({ ...typed, ...opening, offered: opening.title });
  }, [opening?.title]);
  const way = typed.way === undefined ? state.earlier : (typed.way ?? undefined);
  const fixedType = way?.way === 'update' ? way.note.type : undefined;
  const type = fixedType ?? typed.type ?? way?.note.type ?? suggestNoteType(title) ?? state.usualType;
  const tags = typed.tags ?? (way?.way === 'supersede' ? way.note.tags.join(', ') : '');
  const look = useLook({ type, title, slug, tags }, state);

  const notes = [state.earlier?.note, ...(look?.similar ?? []), way?.note].filter(
    (note) => note !== undefined,
  );
  const sections = typed.sections?.[type] ?? {};
  const fields = way?.way === 'update' ? {} : (typed.fields?.[type] ?? {});
  const earlier = way && { way: way.way, path: way.note.path };
  return {
    input: { type, title, slug, tags, sections, fields, earlier, withCode: !typed.withoutCode },
    way,
    look,
    candidates: notes.filter(({ path }, index) => notes.findIndex((note) => note.path === path) === index),
    leftBehind: NOTE_TYPES.filter(
      (each) =>
        each !== type &&
        Object.values(typed.sections?.[each] ?? {})
          .join('')
          .trim() !== '',
    ),
    change: (changes) => {
      setTyped({ ...typed, ...changes });
    },
    // From here on the type stays, whatever the title comes to suggest.
    setText: (group, key, text) => {
      setTyped({
        ...typed,
        type,
        [group]: { ...typed[group], [type]: { ...typed[group]?.[type], [key]: text } },
      });
    },
  };
}

function useLook(naming: Input<CaptureContract, 'look'>, state: CaptureState): Look | undefined {
  const [look, setLook] = useState<Look | undefined>(undefined);
  useEffect(() => {
    let current = true;
    const timer = setTimeout(() => {
      void ask('look', naming).then((result) => {
        if (current && result.ok) setLook(result.value);
      });
    }, TYPING_PAUSE_MS);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [JSON.stringify(naming), state]);
  return look;
}
