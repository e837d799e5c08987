import { t } from '@vscode/l10n';
import { fileName, isMarkdown, joinPath, withoutExtension } from '../../workspace/files';
import type { Item } from '../../workspace/item';
import type { UnitLocation } from '../../workspace/item-index';
import { topOf } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';
import { countSteps, readTasks } from '../checklist/read';
import { meaningIn, statusOf, statusPlace } from '../common/document';
import { recordedStep } from '../common/freeform';
import {
  baseItem,
  closed,
  closedBy,
  personStep,
  unknown,
  unlessObstructed,
  type State,
} from '../common/state';
import { isLooseDocument, Unit, type Roles } from '../common/unit';
import { statusWord } from '../common/vocabulary';

const EPIC_ROLES = {
  epic: { aliases: ['spec', 'index', 'readme'], docTypes: ['epic'] },
} as const satisfies Roles<string>;

export function readEpic(snapshot: Snapshot, location: UnitLocation): Item[] {
  if (!location.isFolder && !isLooseDocument(location)) return [];
  const unit = location.isFolder ? new Unit(snapshot, location, EPIC_ROLES) : undefined;
  const main = unit ? unit.get('epic') : snapshot.source(location.path);
  const workPath = `${location.root}/work/epic-${withoutExtension(location.name)}.md`;
  const workFile = snapshot.entry(workPath) && snapshot.source(workPath);

  const found = main
    ? epicState(main, workFile)
    : unknown(t('This epic has no main document.'), topOf(location.path));
  const item = baseItem({
    kind: 'epic',
    location,
    main,
    state: unlessObstructed(found, [main, workFile]),
    documents: unit?.documents,
  });
  if (!workFile) return [item];
  const documents = [...item.documents, { path: workFile.path, role: 'work', isFolder: false }];
  return [{ ...item, documents, parts: countSteps(readTasks(workFile.text)) }];
}

function epicState(main: Source, workFile: Source | undefined): State {
  const word = statusWord(statusOf(main) ?? '');
  const meaning = meaningIn(main);
  if (meaning === 'finished') return closed('accepted');
  if (meaning === 'dropped') return closed(word.startsWith('superseded') ? 'superseded' : 'cancelled');
  if (word === 'proposed' || word === 'draft') {
    return {
      phase: 'proposed',
      next: personStep(
        'approve',
        t('Review the epic'),
        t('It is proposed, and not yet approved'),
        statusPlace(main),
      ),
    };
  }
  if (word === '' && !workFile) return unknown(t('This epic has no status.'), topOf(main.path));
  return { phase: 'active', next: recordedStep(workFile ?? main) };
}

export function readWorkNote(snapshot: Snapshot, location: UnitLocation): Item[] {
  if (!isLooseDocument(location) || belongsToEpic(snapshot, location)) return [];
  const main = snapshot.source(location.path);
  const found = closedBy(main) ?? { phase: 'active', next: recordedStep(main) };
  const epic = main.field('epic');
  const links = epic ? [`epic/${withoutExtension(fileName(epic))}`] : [];
  return [{ ...baseItem({ kind: 'work', location, main, state: unlessObstructed(found, [main]) }), links }];
}

function belongsToEpic(snapshot: Snapshot, { root, name }: UnitLocation): boolean {
  if (!name.startsWith('epic-')) return false;
  const slug = withoutExtension(name).slice('epic-'.length);
  return snapshot
    .list(joinPath(root, 'epics'))
    .some((entry) => (entry.isFolder || isMarkdown(entry.name)) && withoutExtension(entry.name) === slug);
}
