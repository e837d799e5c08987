import { t } from '@vscode/l10n';
import { itemJson } from '../../guidance/json';
import { lastModifiedFirst } from '../../system/modified';
import { routeDetailsOf } from '../../workflows/route/details';
import { routeParticulars } from '../../workflows/route/particulars';
import { newestFirst, type Item } from '../../workspace/item';
import type { JsonOptions } from '../options';
import type { Session } from '../session';
import { alignedRows, factRows, printJson, printSections, say, type Section } from '../terminal';

/** What a person needs on coming back: the active work, the handoffs and the journal. */
export function printRoute(session: Session, { json }: JsonOptions): void {
  const ofKind = (wanted: string): Item[] =>
    session.index.items.filter(({ kind }) => kind === wanted).sort(newestFirst);
  const [work] = ofKind('active-work');
  const [handoffs, journal] = [lastModifiedFirst(session.folder, ofKind('handoff')), ofKind('journal')];
  if (json) {
    const activeWork = work
      ? { ...itemJson(work), ...routeParticulars(session.project.snapshot(), work)?.json }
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
    [
      t('Active work: {0}', work?.title ?? ''),
      factRows([...facts, ...next].map(({ label, value }) => [label, value])),
    ],
    [t('Handoffs'), recordRows(handoffs)],
    [t('Journal'), recordRows(journal)],
  ];
  if (!work) say(t('There is no active work.'));
  printSections(sections);
}
