import type { Source } from '../../../workspace/source';
import type { Outline } from '../../common/template';
import type { Language } from '../../workflow';
import { FAST_FIX_NOTE, FIX_NOTE } from '../outlines';
import type { IssuePath } from '../read';
import { FIX_PARTS, type FixPart } from './parts';
import type { Layout } from './revise';
import { fillSlot, sectionSlots, typedIn, type SectionSlot } from './slots';

const OUTLINES: Readonly<Record<IssuePath, Outline>> = { standard: FIX_NOTE, 'fast-track': FAST_FIX_NOTE };

export function fixSlots(note: Source, path: IssuePath, language: Language): Record<string, SectionSlot> {
  return sectionSlots(note, OUTLINES[path], language);
}

/** Each part of a fix note is one section. */
export function fixLayout(path: IssuePath, language: Language): Layout<FixPart> {
  return {
    keys: FIX_PARTS.filter((key) => key in OUTLINES[path]),
    read: (note) =>
      Object.fromEntries(
        Object.entries(fixSlots(note, path, language)).map(([key, slot]) => [key, typedIn(slot)]),
      ),
    write(note, key, typed) {
      const slot = fixSlots(note, path, language)[key];
      return slot ? fillSlot(note.text, slot, typed) : note.text;
    },
  };
}
