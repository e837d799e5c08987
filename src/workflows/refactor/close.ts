// A refactor is done with its last step. Closing it then records the steps in the apply notes.
import { t } from '@vscode/l10n';
import { truncate } from '../../text/display';
import { escapeMarkdown } from '../../text/markdown/inline';
import { headingLines } from '../../text/markdown/scan';
import type { Item } from '../../workspace/item';
import { createFile, planOf, refuse, type Action } from '../../workspace/plan';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';
import { Progress } from '../checklist/progress';
import { detailOf, labelOf, remarkOf, type Entry } from '../checklist/read';
import { appendBefore } from '../common/append';
import { changedSinceApproval, gateOn } from '../common/approval';
import { changeDocument } from '../common/change-document';
import { hasContent, isFinishedRecord } from '../common/document';
import { languageFor, newDocumentPath } from '../common/root-style';
import { renderDocument, type Wording } from '../common/template';
import { slugOf, Unit } from '../common/unit';
import type { Language, Settings } from '../workflow';
import { EXIT_SIGNAL, stepHeading } from './outlines';
import { REFACTOR_ROLES } from './read';

const RECORDED: Wording = { zh: '记录时间：', en: 'Recorded: ' };
const REMARK: Wording = { zh: '备注：', en: 'Remark: ' };

/** Whether its steps are done, and its apply notes are missing, a draft, or short of a step. */
export function awaitsClosing(snapshot: Snapshot, item: Item): boolean {
  if (item.kind !== 'refactor' || item.phase !== 'done' || !item.steps) return false;
  const notes = Unit.of(snapshot, item, REFACTOR_ROLES).get('apply-notes');
  return !isFinishedRecord(notes) || unrecorded(notes, item.steps.total).length > 0;
}

export function closeRefactor(item: Item, settings: Settings): Action {
  return (snapshot) => {
    const unit = Unit.of(snapshot, item, REFACTOR_ROLES);
    const progress = Progress.of(unit.get('checklist'));
    if (!progress) return refuse(t('{0} has no checklist.', item.id), item.at);
    const unsettled = progress.counts.steps ? undefined : progress.unsettled.next;
    if (unsettled) return refuse(unsettled.reason, unsettled.at);
    const { steps, checks } = progress.entries;
    const open = steps.find(({ state }) => state !== 'passed');
    if (open) {
      const message = t(
        'Closing needs every step done, and this one is not: {0}',
        truncate(labelOf(open), 60),
      );
      return refuse(message, progress.source.placeAt(open.start));
    }

    const notes = unit.get('apply-notes');
    const language = languageFor(unit, settings);
    const missing = unrecorded(notes, steps.length);
    const records = steps
      .flatMap((step, place) =>
        missing.includes(place + 1) ? [recordOf(step, place + 1, language, settings)] : [],
      )
      .join('\n\n');
    const description = t('set status to completed, and record the steps ({0})', missing.length);
    const fields = { doc_type: 'refactor-apply-notes', refactor: item.name, status: 'completed' };
    const top = renderDocument({}, { language, fields, title: `${slugOf(item.name)} apply notes` });
    const change = notes
      ? changeDocument(notes, {
          fields: { status: fields.status },
          bodyEdits: records === '' ? [] : [appendBefore(notes, notes.text.length, records)],
          description,
        })
      : createFile(snapshot, newDocumentPath(unit, 'apply-notes.md'), `${top}\n${records}\n`, description);

    const unpassed = checks.filter(({ state }) => state !== 'passed').length;
    const advice = [
      unpassed > 0 ? t('Checks that have not passed: {0}.', unpassed) : undefined,
      changedSinceApproval(unit.get('refactor-design'))?.reason,
    ].filter((point) => point !== undefined);
    const gate = gateOn([progress.source, notes], t('Write Apply Notes'), advice);
    return planOf({ title: t('Close {0}', item.name), gate }, [change]);
  };
}

/** The numbers of the steps without a heading. Notes that are not written step by step are taken as whole. */
function unrecorded(notes: Source | undefined, total: number): number[] {
  const headings = notes ? [...headingLines(notes.text, notes.frontmatter.bodyStart)] : [];
  const recorded = headings.flatMap(({ text }) => {
    const [, first, last = first] = /^(?:步骤|steps?) ?(\d+)(?: ?[-–~+&、] ?(\d+))?/i.exec(text) ?? [];
    return first === undefined ? [] : [[Number(first), Number(last)] as const];
  });
  if (notes && recorded.length === 0 && hasContent(notes)) return [];
  return Array.from({ length: total }, (_, place) => place + 1).filter(
    (number) => !recorded.some(([first, last]) => number >= first && number <= last),
  );
}

/** Only what the checklist says: how a step was verified is for whoever verified it to add. */
function recordOf(step: Entry, number: number, language: Language, { today }: Settings): string {
  const facts = [
    [RECORDED, today],
    [EXIT_SIGNAL, detailOf(step, 'exit_signal')],
    [REMARK, remarkOf(step)],
  ] as const;
  const lines = facts.flatMap(([label, value]) =>
    value ? [`- ${label[language]}${escapeMarkdown(value)}`] : [],
  );
  return `## ${stepHeading(number)[language]}${escapeMarkdown(labelOf(step))}\n\n${lines.join('\n')}`;
}
