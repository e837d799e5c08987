import { t } from '@vscode/l10n';
import { itemJson } from '../../guidance/json';
import { routeJson } from '../../guidance/route-json';
import { lastModifiedFirst } from '../../system/modified';
import { routeDetailsOf, tally, type Fact } from '../../workflows/route/details';
import { newestFirst, type Item } from '../../workspace/item';
import type { JsonOptions } from '../options';
import type { Session } from '../session';
import { alignedRows, factRows, printJson, printSections, say, type Section } from '../terminal';

/** What `show` adds for an item of route. */
export function routeSections({ project }: Session, item: Item): Section[] {
  const details = routeDetailsOf(project.snapshot(), item);
  if (!details) return [];
  const { facts, atomicSpecs, flags } = details;
  return [
    // A group's two states are its status.
    [t('Session'), item.kind === 'active-work' ? labelledRows(facts) : []],
    [t('{0} atomic specs', tally(atomicSpecs)), tickRows(atomicSpecs)],
    [t('{0} convergence flags', tally(flags)), tickRows(flags)],
  ];
}

/** What a person needs on coming back: the active work, the handoffs and the journal. */
export function printRoute(session: Session, { json }: JsonOptions): void {
  const ofKind = (wanted: string): Item[] =>
    session.index.items.filter(({ kind }) => kind === wanted).sort(newestFirst);
  const [work] = ofKind('active-work');
  const [handoffs, journal] = [lastModifiedFirst(session.folder, ofKind('handoff')), ofKind('journal')];
  if (json) {
    const activeWork = work
      ? { ...itemJson(work), route: routeJson(session.project.snapshot(), work) }
      : null;
    printJson({ activeWork, handoffs: handoffs.map(itemJson), journal: journal.map(itemJson) });
    return;
  }
  const facts = (work && routeDetailsOf(session.project.snapshot(), work)?.facts) ?? [];
  const next = work?.next ? [{ label: t('Next'), value: work.next.reason }] : [];
  const recordRows = (items: readonly Item[]): string[] =>
    alignedRows(
      items.map(({ date, title, path }) => [
        { text: date ?? '', style: 'dim' },
        { text: title, flexible: true },
        { text: path, style: 'dim' },
      ]),
    );
  const sections: Section[] = [
    [t('Active work: {0}', work?.title ?? ''), labelledRows([...facts, ...next])],
    [t('Handoffs'), recordRows(handoffs)],
    [t('Journal'), recordRows(journal)],
  ];
  if (!work) say(t('There is no active work.'));
  printSections(sections);
}

function labelledRows(facts: readonly Pick<Fact, 'label' | 'value'>[]): string[] {
  return factRows(facts.map(({ label, value }) => [label, value]));
}

function tickRows(facts: readonly Fact[]): string[] {
  return alignedRows(
    facts.map(({ key, label, value, done }) => [
      done ? { text: '[x]', style: 'green' } : { text: done === null ? '[-]' : '[ ]' },
      { text: key },
      { text: label, flexible: true },
      { text: value ?? '', style: 'dim' },
    ]),
  );
}
