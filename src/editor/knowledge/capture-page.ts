import { t } from '@vscode/l10n';
import { similarNotes } from '../../guidance/related';
import {
  captureRequests,
  type CaptureContract,
  type CaptureState,
  type Look,
  type ShownNote,
} from '../../pages/capture';
import type { Input } from '../../pages/protocol';
import { slugFault, suggestSlug } from '../../workflows/common/new-unit';
import { capture, notePath, type Note } from '../../workflows/knowledge/capture';
import { quoted, tagsIn, type Snippet } from '../../workflows/knowledge/content';
import { addPointer, missingPointer } from '../../workflows/knowledge/discovery';
import { NOTE_TYPES, noteTypeOf } from '../../workflows/knowledge/types';
import { fileName } from '../../workspace/files';
import type { Item } from '../../workspace/item';
import { refuse, type Refusal } from '../../workspace/plan';
import { settle } from '../commands/results';
import { undoOffer } from '../commands/undo';
import { notify } from '../messages';
import { openPlace } from '../navigation';
import { perform } from '../pages/acting';
import type { Page, PageContext } from '../pages/page';

export const capturePage: Page<CaptureContract> = {
  name: 'capture',
  requests: captureRequests,
  title: () => t('Capture'),
  state,
  handlers: { look, save },
};

function state(context: PageContext): CaptureState {
  const item = startingItem(context);
  const note = item?.kind === 'knowledge' ? shown(item) : undefined;
  const snippet = snippetOf(context);
  const { title } = context.options;
  const type = NOTE_TYPES.find((each) => each === context.options.type);
  return {
    root: rootOf(context),
    snippet: snippet && { ...snippet, markdown: quoted(snippet) },
    earlier: note && { way: context.options.way === 'update' ? 'update' : 'supersede', note },
    source: note ? undefined : item?.id,
    usualType: note?.type ?? (item ? 'learning' : 'trick'),
    opening: title === undefined || !type ? undefined : { title, type },
  };
}

function rootOf({ subject }: PageContext): string {
  return subject.replace(/\/.*/, '');
}

function startingItem({ project, subject }: PageContext): Item | undefined {
  return project.items.find(({ path }) => path === subject);
}

function snippetOf({ options: { place, code, language = '' } }: PageContext): Snippet | undefined {
  return place === undefined || code === undefined ? undefined : { place, code, language };
}

function shown(item: Item): ShownNote {
  return {
    path: item.path,
    title: item.title,
    type: noteTypeOf(item),
    date: item.date,
    tags: item.tags ?? [],
  };
}

function noteFor(context: PageContext, { type, title, slug, tags }: Input<CaptureContract, 'look'>): Note {
  const { settings } = context.project;
  return {
    root: rootOf(context),
    type,
    summary: title,
    slug: slug?.trim() ?? suggestSlug(title),
    tags: tagsIn(tags),
    settings,
  };
}

function namingFault(context: PageContext, note: Note): string | undefined {
  if (note.summary.trim() === '') return t('Give it a title.');
  if (note.slug === '')
    return t('Give it a slug: a few Latin words that name its file, such as "retry-once".');
  const path = notePath(note);
  return (
    slugFault(note.slug) ??
    (context.project.snapshot().entry(path) && t('{0} already exists. Choose another slug.', fileName(path)))
  );
}

function look(context: PageContext, input: Input<CaptureContract, 'look'>): Look {
  const { project } = context;
  const note = noteFor(context, input);
  const fault = namingFault(context, note);
  const words = [input.title, note.slug, input.tags].join(' ');
  return {
    suggestedSlug: suggestSlug(input.title),
    path: fault === undefined ? notePath(note) : undefined,
    fault: input.title.trim() === '' ? undefined : fault,
    similar: similarNotes(project.snapshot(), project.items, words).map(shown),
  };
}

async function save(
  context: PageContext,
  input: Input<CaptureContract, 'save'>,
): Promise<Refusal | undefined> {
  const { projects, project } = context;
  const { sections, fields, withCode, earlier } = input;
  const { source, snippet } = state(context);
  const note = {
    ...noteFor(context, input),
    sections,
    fields,
    source,
    snippet: withCode ? snippet : undefined,
  };
  const fault = earlier?.way === 'update' ? undefined : namingFault(context, note);
  if (fault !== undefined) return refuse(fault);
  const plan = await perform(context, capture(note, earlier));
  if (plan.kind === 'refusal') return plan;

  context.close();
  if (plan.reveal) await openPlace(project, plan.reveal, { preview: false });
  const name = fileName(plan.reveal?.file ?? '');
  const done = !earlier
    ? t('{0} is saved.', name)
    : earlier.way === 'update'
      ? t('{0} is updated.', name)
      : t('{0} takes the place of {1}.', name, fileName(earlier.path));
  if (plan.changes.length > 0) notify('info', done, undoOffer(projects, project));
  offerPointer(context, note.root);
  return undefined;
}

function offerPointer({ projects, project }: PageContext, root: string): void {
  const pointer = missingPointer(project.snapshot(), root, project.settings);
  if (!pointer) return;
  const add = async (): Promise<unknown> =>
    settle(projects, project, await project.perform(addPointer(root, project.settings)));
  const message = t(
    'No agent instruction file mentions the notes folder. This line in {0} would:',
    pointer.file,
  );
  notify('info', `${message} ${pointer.line}`, [t('Add the Line'), add]);
}
