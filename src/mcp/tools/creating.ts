import { t } from '@vscode/l10n';
import * as z from 'zod/mini';
import { Refused } from '../../cli/failures';
import type { Session } from '../../cli/session';
import { draft as draftNext } from '../../guidance/actions';
import { inAgentsTurn } from '../../guidance/agent-actions';
import { NEW_KINDS, newUnit } from '../../guidance/create';
import { relatedJson } from '../../guidance/json';
import { relatedToText, similarNotes } from '../../guidance/related';
import { SEVERITIES } from '../../workflows/issue/severity';
import { capture as captureNote } from '../../workflows/knowledge/capture';
import { tagsIn } from '../../workflows/knowledge/content';
import { NOTE_OUTLINES } from '../../workflows/knowledge/outlines';
import { NOTE_TYPES } from '../../workflows/knowledge/types';
import { described, itemId, optional, tool } from '../tool';
import { apply } from './apply';
import { notSetUp } from './reading';

const slug = described(z.string(), 'Such as export-csv');
const summary = described(z.string(), 'One sentence');
const texts = z.record(z.string(), z.string());

/** A server that was started in the wrong folder must not make a root there. */
function rootOf({ roots: [root] }: Session): string {
  if (root === undefined) throw new Refused({ message: notSetUp() });
  return root;
}

// It takes neither a form nor the fast track: each would let an agent choose a way with fewer gates.
export const create = tool({
  name: 'create',
  description:
    'Start a piece of work or a standing document from its template. Then fill in that file yourself.',
  writes: true,
  input: {
    kind: z.enum(NEW_KINDS),
    slug,
    summary,
    severity: optional(z.enum(SEVERITIES), 'Of an issue'),
    scope: optional(z.string(), 'Paths that an audit or refactor covers'),
  },
  run: async (session, { kind, ...unit }) => {
    if (unit.severity !== undefined && kind !== 'issue')
      throw new Refused({ message: t('{0} is only for: {1}.', 'severity', 'issue') });
    if (unit.scope !== undefined && kind !== 'audit' && kind !== 'refactor')
      throw new Refused({ message: t('{0} is only for: {1}.', 'scope', 'audit, refactor') });
    const { project, index, settings } = session;
    const related = relatedJson(relatedToText(project.snapshot(), index.items, unit.summary));
    return {
      ...(await apply(session, newUnit(kind, { ...unit, root: rootOf(session), settings }))),
      related,
    };
  },
});

export const draft = tool({
  name: 'draft',
  description: "Start an item's next document, such as its design, analysis or fix note, from its template.",
  writes: true,
  input: { id: itemId },
  run: (session, { id }) => {
    const item = session.item(id);
    return apply(session, inAgentsTurn(item, draftNext(item, session.settings)), item);
  },
});

const sectionsByType = NOTE_TYPES.map(
  (type) => `${type}: ${Object.keys(NOTE_OUTLINES[type].sections).join(', ')}`,
);

// It only adds: changing or superseding what the project holds true is for the person.
export const capture = tool({
  name: 'capture',
  description: 'Write a new knowledge note. Record a decision only if the person made it.',
  writes: true,
  input: {
    type: z.enum(NOTE_TYPES),
    slug,
    summary,
    sections: optional(texts, `Text by key. ${sectionsByType.join('; ')}`),
    fields: optional(texts, 'Frontmatter, such as category or track'),
    tags: z.optional(z.array(z.string())),
    source: optional(z.string(), 'Id of the work it came from'),
    anyway: optional(z.boolean(), 'Although similar notes exist'),
  },
  run: (session, { anyway, source, tags = [], ...content }) => {
    const { project, index, settings } = session;
    const words = [content.summary, content.slug, ...tags].join(' ');
    const similar = anyway ? [] : similarNotes(project.snapshot(), index.items, words);
    if (similar.length > 0) {
      const paths = similar.map(({ path }) => path).join(', ');
      throw new Refused({
        message: t(
          'Similar notes exist: {0}. Read them, and call again with `anyway` if yours says something else.',
          paths,
        ),
      });
    }
    const origin = source === undefined ? undefined : session.item(source).id;
    const note = { ...content, root: rootOf(session), settings, tags: tagsIn(tags.join()), source: origin };
    return apply(session, captureNote(note));
  },
});
