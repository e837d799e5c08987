// Standing documents as items. A status and a title are all that is read, mostly from the top of the file.
import { t } from '@vscode/l10n';
import { fileName, isMarkdown, joinPath, withoutExtension } from '../../workspace/files';
import type { Item, NextStep } from '../../workspace/item';
import type { UnitLocation } from '../../workspace/item-index';
import { topOf } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';
import { hasContent, statusOf } from '../common/document';
import { baseItem, optionalStep, personStep } from '../common/state';
import { isLooseDocument } from '../common/unit';
import { meaningOf, statusWord } from '../common/vocabulary';
import { ARCHITECTURE_INDEXES, INDEX_ROLE } from './types';

const REQUIREMENT_INDEXES = ['VISION.md', 'CONTEXT.md'];
const ADR_FOLDER = /^adrs?$/;
const NOTE_TYPE = /^(?:\d{4}-\d\d-\d\d-)?(trick|explore|learning|decision)s?(?:-|$)/;
const SYNONYMS: readonly (readonly [RegExp, string])[] = [
  [/^草稿/, 'draft'],
  [/^(?:outdated|已?过[时期])/, 'outdated'],
  [/^(?:superseded|已?被?(?:取代|替代))/, 'superseded'],
  [/^(?:deprecated|已?[废弃]{2}|已?弃用)/, 'deprecated'],
];

export function readStanding(snapshot: Snapshot, location: UnitLocation): Item[] {
  if (!location.isFolder) return isMarkdown(location.name) ? readDocument(snapshot, location) : [];
  return snapshot
    .list(location.path)
    .filter(({ name, isFolder, isLink }) => !name.startsWith('.') && !(isFolder && isLink))
    .flatMap(({ name, isFolder }) =>
      readStanding(snapshot, { root: location.root, path: joinPath(location.path, name), name, isFolder }),
    );
}

function readDocument(snapshot: Snapshot, location: UnitLocation): Item[] {
  const { path, name } = location;
  const [, folder = '', ...below] = path.split('/');
  const isAdr = ADR_FOLDER.test(below.at(-2) ?? folder);
  const kind = isAdr ? 'knowledge' : kindIn(folder);
  const indexes = { requirement: REQUIREMENT_INDEXES, architecture: ARCHITECTURE_INDEXES, knowledge: [''] };
  const isIndex = indexes[kind].includes(name);
  if (!isIndex && !isLooseDocument(location)) return [];

  const main = snapshot.source(path);
  const ownType = isAdr ? 'adr' : folder === 'lessons' ? 'lesson' : noteTypeIn(main);
  const role = isIndex ? INDEX_ROLE : kind === 'knowledge' ? ownType : kind;
  const phase = main.obstacle ? 'unknown' : (phaseOf(main) ?? unstatedPhase(kind, role));
  const next = kind !== 'knowledge' && phase === 'draft' ? draftStep(main) : null;
  // Grouped documents share names, such as `api/overview` and `ui/overview`.
  const id = `${kind}/${withoutExtension(isAdr ? name : below.join('/'))}`;
  const documents = [{ path, role, isFolder: false }];
  return [baseItem({ kind, location, main, state: { phase, next }, documents }, { id })];
}

function kindIn(folder: string): 'requirement' | 'architecture' | 'knowledge' {
  return folder === 'requirements' ? 'requirement' : folder === 'architecture' ? folder : 'knowledge';
}

export function noteTypeIn(source: Source): string {
  return (
    (NOTE_TYPE.exec(source.field('doc_type') ?? '') ?? NOTE_TYPE.exec(fileName(source.path)))?.[1] ?? 'note'
  );
}

function phaseOf(source: Source): string | undefined {
  const word = statusWord(statusOf(source) ?? '');
  if (word === '') return source.field('superseded-by', 'superseded_by') && 'superseded';
  return (
    SYNONYMS.find(([pattern]) => pattern.test(word))?.[1] ??
    (meaningOf(word) === 'dropped' ? 'dropped' : word)
  );
}

/** A learning has no status, nor have most real architecture documents: they hold until they say otherwise. */
function unstatedPhase(kind: string, role: string): string {
  return kind !== 'knowledge' ? 'current' : role === 'lesson' ? 'observed' : 'active';
}

function draftStep(draft: Source): NextStep {
  const at = topOf(draft.path);
  return hasContent(draft)
    ? personStep('mark-reviewed', t('Mark reviewed'), t('The draft waits for your review'), at)
    : optionalStep('write', t('Write'), t('It is still an empty template'), at);
}
