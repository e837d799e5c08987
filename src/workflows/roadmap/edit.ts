// Adding, editing and reordering a roadmap's items.
import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { nodeAt } from '../../text/yaml/nodes';
import type { Item } from '../../workspace/item';
import { refuse, refuseUnsafeEdit, type Action, type Plan, type Refusal } from '../../workspace/plan';
import { changeDocument, setsStatus } from '../common/change-document';
import { meaningIn } from '../common/document';
import { onRoadmap, planInBoth, type OpenRoadmap } from './both-files';
import { fieldsOf, type EntryFields, type RoadmapEntry } from './entries';
import { featureOf, featuresIn } from './features';
import {
  addNode,
  describeNode,
  moveNode,
  renameNode,
  setNodeDependencies,
  setNodeFields,
} from './items-edits';
import { describeListing, renameListing, setListedDependencies, setListedNotes } from './listing-edits';
import { addListing, moveListing } from './listing-order';
import { refuseFields } from './refuse-fields';
import type { Step } from './rewrite';

/** Dependencies are added and removed, never replaced, so that one which an agent adds meanwhile stays. */
export interface EntryEdit extends Partial<Omit<EntryFields, 'dependsOn'>> {
  readonly addDependencies?: readonly string[];
  readonly removeDependencies?: readonly string[];
}

export type NewEntry = Pick<EntryFields, 'slug' | 'description'> & Partial<EntryFields>;

export function addEntry(roadmap: Item, input: NewEntry): Action {
  return onRoadmap(roadmap, (open) => {
    const { unit, entries } = open;
    const fields: EntryFields = {
      slug: input.slug,
      description: oneLine(input.description),
      dependsOn: [...new Set(input.dependsOn)],
      minimalLoop: input.minimalLoop ?? entries.length === 0,
      notes: input.notes?.trim() ?? '',
    };
    const refusal = refuseFields(entries, fields);
    if (refusal) return refusal;
    const others = takeMinimalLoop(entries, fields.minimalLoop);
    const reopens = meaningIn(unit.get('roadmap')) === 'finished';
    return planInBoth(open, {
      title: reopens
        ? t('Add {0} to the roadmap {1}, and make it active again', fields.slug, unit.location.name)
        : t('Add {0} to the roadmap {1}', fields.slug, unit.location.name),
      creates: `roadmap-item/${unit.location.name}/${fields.slug}`,
      description: t('add {0}', fields.slug),
      inItems: [...others.steps, addNode(fields)],
      inText: [addListing(fields), ...(reopens ? [activate] : [])],
      expected: [...others.expected, fields],
    });
  });
}

const activate: Step = (document) => {
  const change = changeDocument(document, {
    fields: { status: 'active' },
    description: setsStatus('active'),
  });
  return change?.kind === 'change' ? change.edits : [];
};

export function editEntry(roadmap: Item, slug: string, edit: EntryEdit): Action {
  return onEntry(roadmap, slug, (open, entry) => {
    const { unit, entries } = open;
    const before = fieldsOf(entry);
    const kept = before.dependsOn.filter((each) => !edit.removeDependencies?.includes(each));
    const after: EntryFields = {
      slug: edit.slug ?? slug,
      description: oneLine(edit.description ?? before.description),
      dependsOn: [...kept, ...new Set(edit.addDependencies?.filter((each) => !kept.includes(each)))],
      minimalLoop: edit.minimalLoop ?? before.minimalLoop,
      notes: edit.notes?.trim() ?? before.notes,
    };
    const changed = (key: keyof EntryFields): boolean => String(before[key]) !== String(after[key]);
    const refusal = refuseFields(entries, after, before);
    if (refusal) return refusal;
    const at = entry.source.placeAt(entry.start);
    if (changed('slug') && (entry.feature ?? featureOf(unit, entry, featuresIn(unit))))
      return refuse(t('{0} is started, and its feature names this slug. It cannot be renamed.', slug), at);
    if (changed('notes') && (nodeAt(entry.node, 'notes')?.kind ?? 'text') !== 'text')
      return refuseUnsafeEdit(at);

    const others = takeMinimalLoop(entries, edit.minimalLoop === true, entry);
    const when = (key: keyof EntryFields, ...steps: Step[]): Step[] => (changed(key) ? steps : []);
    const renamed = (name: string): string => (name === slug ? after.slug : name);
    return planInBoth(open, {
      title: t('Edit the roadmap item {0}', slug),
      description: t('edit {0}', slug),
      inItems: [
        ...others.steps,
        ...when('description', describeNode(slug, after.description)),
        ...when('dependsOn', ...setNodeDependencies(slug, after.dependsOn)),
        ...when('minimalLoop', setNodeFields(slug, { minimal_loop: after.minimalLoop })),
        ...when('notes', setNodeFields(slug, { notes: after.notes === '' ? null : after.notes })),
        ...when('slug', ...renameNode(slug, after.slug)),
      ],
      inText: [
        ...when('description', describeListing(slug, after.description)),
        ...when('dependsOn', setListedDependencies(slug, after.dependsOn)),
        ...when('notes', setListedNotes(slug, before.notes, after.notes)),
        ...when('slug', renameListing(slug, after.slug)),
      ],
      expected: others.expected
        .with(entries.indexOf(entry), after)
        .map((each) => ({ ...each, dependsOn: each.dependsOn.map(renamed) })),
    });
  });
}

/** `to` is a position counted from 1, or one place from where it is. */
export function moveEntry(roadmap: Item, slug: string, to: number | 'up' | 'down'): Action {
  return onEntry(roadmap, slug, (open, entry) => {
    const { unit, entries } = open;
    const from = entries.indexOf(entry);
    const index = typeof to === 'number' ? to - 1 : to === 'up' ? from - 1 : from + 1;
    const anchor = entries[index];
    if (!anchor)
      return refuse(t('There is no position {0}; the roadmap has {1}.', index + 1, entries.length));
    const document = unit.get('roadmap');
    const side = index < from ? 'above' : 'below';
    return planInBoth(open, {
      title: t('Move the roadmap item {0}', slug),
      description: t('move {0} to position {1}', slug, index + 1),
      inItems: [moveNode(from, index)],
      inText: document ? moveListing(document, slug, anchor.slug, side) : [],
      expected: entries.toSpliced(from, 1).toSpliced(index, 0, entry).map(fieldsOf),
    });
  });
}

function onEntry(
  roadmap: Item,
  slug: string,
  plan: (open: OpenRoadmap, entry: RoadmapEntry) => Plan | Refusal,
): Action {
  return onRoadmap(roadmap, (open) => {
    const entry = open.entries.find((each) => each.slug === slug);
    return entry ? plan(open, entry) : refuse(t('{0} no longer exists.', slug));
  });
}

/** Exactly one item is the minimal loop, so the others lose the mark when one takes it. */
function takeMinimalLoop(
  entries: readonly RoadmapEntry[],
  takes: boolean,
  taker?: RoadmapEntry,
): { steps: Step[]; expected: EntryFields[] } {
  const losers = entries.filter((each) => takes && each.minimalLoop && each !== taker);
  return {
    steps: losers.map(({ slug }) => setNodeFields(slug, { minimal_loop: false })),
    expected: entries.map((each) => ({
      ...fieldsOf(each),
      ...(losers.includes(each) && { minimalLoop: false }),
    })),
  };
}
