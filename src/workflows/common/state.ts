import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { namesAt } from '../../text/yaml/nodes';
import { isMarkdown, withoutExtension } from '../../workspace/files';
import type { Item, ItemDocument, NextStep } from '../../workspace/item';
import type { UnitLocation } from '../../workspace/item-index';
import { topOf, warningAt, type Place, type Problem } from '../../workspace/problem';
import type { Source } from '../../workspace/source';
import { meaningIn, statusOf, titleOf } from './document';
import { dateOf, slugOf } from './unit';

/** What an item's files say about where it stands. */
export interface State {
  readonly phase: string;
  readonly next: NextStep | null;
  readonly problems?: readonly Problem[];
}

export function closed(phase: string, ...problems: Problem[]): State {
  return { phase, next: null, problems };
}

/** The state of a document whose own status closes it. */
export function closedBy(source: Source | undefined): State | undefined {
  const meaning = meaningIn(source);
  return meaning === 'finished' ? closed('done') : meaning === 'dropped' ? closed('dropped') : undefined;
}

export function personStep(action: string, label: string, reason: string, at: Place): NextStep {
  return { action, actor: 'person', label, reason, at };
}

export function agentStep(action: string, label: string, reason: string, at: Place): NextStep {
  return { action, actor: 'agent', label, reason, at };
}

export function optionalStep(action: string, label: string, reason: string, at: Place): NextStep {
  return { action, actor: null, label, reason, at };
}

export function unknown(why: string, at: Place): State {
  const problem = warningAt(at, 'unknown-phase', t('The phase is unknown. {0}', why));
  return { phase: 'unknown', next: repairStep(why, at), problems: [problem] };
}

function repairStep(reason: string, { file, line }: Place): NextStep {
  return personStep('repair', t('Repair'), reason, { file, line });
}

/**
 * `state`, unless one of the documents it rests on cannot be relied on. Work that a readable document
 * closes stays closed, but never through a merge conflict.
 */
export function unlessObstructed(state: State, sources: readonly (Source | undefined)[]): State {
  const blocking = sources.find((source) => (state.next ? source?.obstacle : source?.conflict))?.obstacle;
  // The obstacle is reported with the file's own problems.
  return blocking ? { phase: 'unknown', next: repairStep(blocking.message, blocking) } : state;
}

export interface ItemParts {
  readonly kind: string;
  readonly location: UnitLocation;
  readonly main: Source | undefined;
  readonly state: State;
  /** Just the main document, unless given. */
  readonly documents?: readonly ItemDocument[];
}

/** The fields that every kind of item derives in the same way, and those of its `own` kind. */
export function baseItem({ kind, location, main, state, documents }: ItemParts, own?: Partial<Item>): Item {
  const name = location.isFolder ? location.name : withoutExtension(location.name);
  const opensAt = main?.path ?? documents?.find(({ path }) => isMarkdown(path))?.path ?? location.path;
  return {
    id: `${kind}/${name}`,
    kind,
    name,
    root: location.root,
    path: location.path,
    title: titleOf(main) ?? oneLine(slugOf(name)),
    phase: state.phase,
    next: state.next,
    at: topOf(opensAt),
    status: statusOf(main),
    date: dateOf(name) ?? dateOf(main?.field('created', 'date', 'created_at') ?? ''),
    tags: namesAt(main?.data, 'tags'),
    documents: documents ?? (main ? [{ path: main.path, role: undefined, isFolder: false }] : []),
    problems: state.problems ?? [],
    ...own,
  };
}
