// A work note is a whole feature, issue or refactor in one file.
import { t } from '@vscode/l10n';
import { hasChinese, oneLine } from '../../text/display';
import { escapeMarkdown } from '../../text/markdown/inline';
import { fileName, joinPath, withoutExtension } from '../../workspace/files';
import { documentPath, type Item } from '../../workspace/item';
import type { UnitLocation } from '../../workspace/item-index';
import { refuse, type Action } from '../../workspace/plan';
import { topOf } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';
import { countSteps, readTasks, type Entry } from '../checklist/read';
import { recordedStep } from '../common/freeform';
import { planDraft, slugFault, type NewUnit } from '../common/new-unit';
import { languageOf } from '../common/root-style';
import { baseItem, closedBy, unlessObstructed } from '../common/state';
import { renderDocument } from '../common/template';
import { isLooseDocument } from '../common/unit';
import type { Language } from '../workflow';
import { epicSlug } from './files';
import { looseDocuments } from './form';
import { NOTE } from './outlines';
import { readEpic } from './read';

const PREFIXES = { feature: 'feat', issue: 'issue', refactor: 'refactor' } as const;
const SAMPLE_SIZE = 9;

export type NoteKind = keyof typeof PREFIXES;

/** The kind of work that a note stands for, by its name. */
export function noteKind(name: string): NoteKind | undefined {
  const kinds = Object.keys(PREFIXES) as NoteKind[];
  return kinds.find((kind) => name.startsWith(`${PREFIXES[kind]}-`) || name.startsWith(`${kind}-`));
}

export function readWorkNote(snapshot: Snapshot, location: UnitLocation): Item[] {
  if (!isLooseDocument(location)) return [];
  const main = snapshot.source(location.path);
  const pointer = main.field('epic');
  const epic = pointer && (/epics\/([^/]+)\//.exec(pointer)?.[1] ?? withoutExtension(fileName(pointer)));
  if (belongsToEpic(snapshot, location, epic)) return [];

  const ended = closedBy(main);
  const tasks = ended ? [] : allTasks(main);
  const state = unlessObstructed(ended ?? { phase: 'active', next: recordedStep(main, tasks) }, [main]);
  const severity = main.field('severity');
  const own = {
    links: epic ? [`epic/${epic}`] : [],
    severity: severity && oneLine(severity),
    parts: countSteps({ steps: tasks, checks: [] }),
  };
  return [baseItem({ kind: 'work', location, main, state }, own)];
}

function allTasks(note: Source): Entry[] {
  const { steps, checks } = readTasks(note.body);
  return [...steps, ...checks];
}

function belongsToEpic(snapshot: Snapshot, { root, name, path }: UnitLocation, named?: string): boolean {
  if (!name.startsWith('epic-')) return false;
  const slugs = [withoutExtension(name).slice('epic-'.length), named];
  const folder = joinPath(root, 'epics');
  return snapshot
    .list(folder)
    .filter((entry) => slugs.includes(epicSlug(entry)))
    .flatMap((entry) => readEpic(snapshot, { root, path: joinPath(folder, entry.name), ...entry }))
    .some((epic) => documentPath(epic, 'work') === path);
}

export interface NewNote extends NewUnit {
  readonly kind: NoteKind;
  readonly severity?: string;
  /** A path that it starts from, such as the code that was selected. */
  readonly place?: string;
}

export function newNote(input: NewNote): Action {
  const { root, slug, kind, severity, place, settings } = input;
  return (snapshot) => {
    const summary = oneLine(input.summary);
    const fault = slugFault(slug) ?? (summary === '' ? t('The summary is empty.') : undefined);
    if (fault) return refuse(fault);
    const name = `${PREFIXES[kind]}-${slug}`;
    const path = joinPath(root, `work/${name}.md`);
    if (snapshot.entry(path))
      return refuse(t('{0} already exists. Choose another slug.', `work/${name}`), topOf(path));

    const text = renderDocument(NOTE, {
      language: noteLanguage(snapshot, input),
      fields: { type: PREFIXES[kind], status: 'active', created: settings.today, severity, summary },
      title: summary,
      content: { goal: escapeMarkdown(summary), context: place && `- ${escapeMarkdown(place)}` },
    });
    return planDraft(snapshot, t('New work note {0}', name), { path, text }, `work/${name}`);
  };
}

function noteLanguage(snapshot: Snapshot, { root, summary, settings }: NewUnit): Language {
  if (settings.language) return settings.language;
  const written = ['work', 'epics', 'lessons']
    .flatMap((folder) => looseDocuments(snapshot, root, folder))
    .slice(0, SAMPLE_SIZE)
    .flatMap(({ path }) => languageOf(snapshot.source(path)) ?? []);
  if (written.length === 0) return hasChinese(summary) ? 'zh' : settings.interfaceLanguage;
  return written.filter((language) => language === 'zh').length * 2 >= written.length ? 'zh' : 'en';
}
