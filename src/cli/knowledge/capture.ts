import { extname } from 'node:path';
import { t } from '@vscode/l10n';
import { similarNotes } from '../../guidance/related';
import { oneLine } from '../../text/display';
import { anchorOf } from '../../workflows/common/excerpt';
import { slugFault, suggestSlug } from '../../workflows/common/new-unit';
import { capture, type Earlier, type Note } from '../../workflows/knowledge/capture';
import { contentFault, tagsIn, type Snippet } from '../../workflows/knowledge/content';
import { addPointer, missingPointer } from '../../workflows/knowledge/discovery';
import { NOTE_OUTLINES, noteTypeChoice } from '../../workflows/knowledge/outlines';
import { NOTE_TYPES, type NoteType } from '../../workflows/knowledge/types';
import { excerptAt } from '../excerpt';
import { Refused, WrongUsage } from '../failures';
import { calledOff } from '../gate';
import { rootFor, type ChangeOptions, type RootOptions } from '../options';
import { accepted, describePlan, perform } from '../report-plan';
import type { Session } from '../session';
import { agree, ask, canAsk, say } from '../terminal';
import { itemAmong } from './item-among';

export interface CaptureOptions extends ChangeOptions, RootOptions {
  readonly summary?: string;
  readonly section?: Readonly<Record<string, string>>;
  readonly field?: Readonly<Record<string, string>>;
  readonly tags?: string;
  readonly code?: string;
  readonly source?: string;
  readonly update?: string;
  readonly supersede?: string;
  readonly new?: boolean;
  readonly tellAgents?: boolean;
}

export function captureHelp(): string {
  const types = NOTE_TYPES.map((type) => {
    const { sections, choices, texts } = NOTE_OUTLINES[type];
    const fields = [...Object.entries(choices).map(([key, words]) => `${key}=${words.join('|')}`), ...texts];
    return [
      `  ${type}: ${noteTypeChoice(type).detail}`,
      `    --section ${Object.keys(sections).join(', ')}`,
      `    --field ${fields.join(', ')}`,
    ].join('\n');
  });
  return `\n${types.join('\n')}`;
}

export async function captureNote(
  session: Session,
  type: NoteType,
  slug: string | undefined,
  options: CaptureOptions,
): Promise<void> {
  const { summary = '', section: sections, field: fields, code, source } = options;
  const note: Note = {
    root: rootFor(session, options),
    type,
    slug: slug ?? suggestSlug(summary),
    summary,
    sections,
    fields,
    settings: session.settings,
    tags: tagsIn(options.tags ?? ''),
    snippet: code === undefined ? undefined : snippetAt(session, code),
    source: source === undefined ? undefined : session.item(source).id,
  };
  const namingFault = oneLine(summary) === '' ? t('Give its title with --summary.') : slugFault(note.slug);
  const fault = contentFault(note) ?? (options.update === undefined ? namingFault : undefined);
  if (fault !== undefined) throw new WrongUsage(fault);

  await perform(session, capture(note, await earlierNote(session, note, options)), options);
  if (!options.dryRun) await offerPointer(session, note.root, options);
}

function snippetAt(session: Session, place: string): Snippet {
  const excerpt = excerptAt(session, '--code', place);
  return { place: anchorOf(excerpt), code: excerpt.code, language: extname(excerpt.path).slice(1) };
}

async function earlierNote(
  session: Session,
  note: Note,
  options: CaptureOptions,
): Promise<Earlier | undefined> {
  const named = options.update ?? options.supersede;
  if (named !== undefined) {
    const { path } = itemAmong(session, named, ({ kind }) => kind === 'knowledge', t('a note'));
    return { way: options.update === undefined ? 'supersede' : 'update', path };
  }
  const words = [note.summary, note.slug, ...(note.tags ?? [])].join(' ');
  const similar = options.new ? [] : similarNotes(session.project.snapshot(), session.index.items, words);
  if (similar.length === 0) return undefined;
  say(
    [
      t('Similar notes:'),
      ...similar.map(({ id, title }, index) => `  ${index + 1}) ${oneLine(id)}  ${title}`),
    ].join('\n'),
  );
  if (!canAsk()) throw new Refused({ message: t('Give --update ID, --supersede ID or --new.') });
  for (;;) {
    const answer = await ask(t('u1 updates the first, s1 supersedes it, n adds a new note:'));
    if (answer === undefined) throw calledOff();
    if (/^n$/i.test(answer)) return undefined;
    const [, way, number] = /^([us]) ?(\d)$/.exec(answer.toLowerCase()) ?? [];
    const chosen = similar[Number(number) - 1];
    if (chosen) return { way: way === 'u' ? 'update' : 'supersede', path: chosen.path };
  }
}

async function offerPointer(
  { project, settings }: Session,
  root: string,
  { tellAgents }: CaptureOptions,
): Promise<void> {
  const pointer = missingPointer(project.snapshot(), root, settings);
  if (!pointer) return;
  if (!tellAgents) {
    say(
      `${t('No agent instruction file mentions the notes folder. This line in {0} would:', pointer.file)}\n  ${pointer.line}`,
    );
    if (!canAsk() || !(await agree(t('Add it?')))) return;
  }
  say(describePlan(accepted(await project.perform(addPointer(root, settings)))));
}
