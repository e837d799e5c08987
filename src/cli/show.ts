import { t } from '@vscode/l10n';
import type { Condition } from '../guidance/conditions';
import { detailsJson, detailsOf, type ShownEntry } from '../guidance/item-details';
import { checksLabel, phaseLabel, stepsLabel } from '../guidance/labels';
import { oneLine } from '../text/display';
import type { Particular, Particulars } from '../workflows/workflow';
import { relatedSections } from './knowledge/list';
import type { JsonOptions } from './options';
import { problemLine } from './problem-line';
import type { Session } from './session';
import {
  alignedRows,
  factRows,
  placeText,
  printJson,
  printSections,
  styled,
  type Cell,
  type NamedFact,
  type Section,
} from './terminal';

const MARKS: Readonly<Record<string, Cell>> = {
  done: { text: '[x]', style: 'green' },
  passed: { text: '[x]', style: 'green' },
  failed: { text: '[!]', style: 'red' },
};

export function showItem(session: Session, id: string, { json }: JsonOptions): void {
  const item = session.item(id);
  const details = detailsOf(session.project.snapshot(), session.index.items, item, session.settings);
  if (json) {
    printJson(detailsJson(details));
    return;
  }
  const { checklist, conditions, parts, links, question, related, particulars } = details;
  const facts: NamedFact[] = [
    [t('Id'), item.id],
    [t('Phase'), phaseLabel(item.phase)],
    [t('Status'), item.status],
    [t('Severity'), item.severity],
    ...(item.facts ?? []).map(({ label, text }) => [label, text] as const),
    [t('Next'), item.next ? `${item.next.label} — ${item.next.reason}` : undefined],
    [t('Waits on'), { person: t('you'), agent: t('the agent'), none: undefined }[item.next?.actor ?? 'none']],
    [t('Links'), links.length > 0 ? links.join(', ') : undefined],
  ];
  printSections([
    [item.title, factRows(facts)],
    [
      t('Files'),
      alignedRows(
        item.documents.map(({ path, role }) => [{ text: role ?? '', style: 'dim' }, { text: path }]),
      ),
    ],
    [stepsLabel(item) ?? t('Steps'), entryRows(checklist.steps)],
    [checksLabel(item) ?? t('Checks'), entryRows(checklist.checks)],
    [
      t('Parts'),
      alignedRows(
        parts.map((part) => [
          { text: part.name },
          { text: phaseLabel(part.phase), style: 'dim' },
          { text: part.title, flexible: true },
        ]),
      ),
    ],
    [
      t('Options'),
      alignedRows((question?.options ?? []).map(({ key, label }) => [{ text: key }, { text: label }])),
    ],
    [
      t('Decisions'),
      alignedRows((question?.decisions ?? []).map(({ name, status }) => [{ text: name }, { text: status }])),
    ],
    ...particularSections(particulars),
    ...relatedSections(related),
    [t('Before the gate'), conditions.map(conditionLine)],
    [t('Problems'), item.problems.map((problem) => `  ${problemLine(problem)}`)],
  ]);
}

function entryRows(entries: readonly ShownEntry[]): string[] {
  return alignedRows(
    entries.map(({ number, status, stage, label, remark }) => [
      { text: `${number}.` },
      MARKS[status] ?? { text: '[ ]' },
      ...(stage ? [{ text: stage, style: 'dim' } as const] : []),
      { text: remark ? `${label} — ${remark}` : label },
    ]),
  );
}

function particularSections(particulars: Particulars | undefined): Section[] {
  return (particulars?.sections ?? []).map(({ heading, form, lines }) => [
    heading,
    form === 'ticks' ? tickRows(lines) : factRows(lines.map(({ label, value }) => [label, value])),
  ]);
}

function tickRows(lines: readonly Particular[]): string[] {
  return alignedRows(
    lines.map(({ key, label, value, done }) => [
      done ? { text: '[x]', style: 'green' } : { text: done === null ? '[-]' : '[ ]' },
      { text: key },
      { text: label, flexible: true },
      { text: value ?? '', style: 'dim' },
    ]),
  );
}

function conditionLine({ message, blocks, file, line }: Condition): string {
  const place =
    file === undefined || line === undefined ? '' : styled('dim', `  ${placeText({ file, line })}`);
  return `  ${blocks ? styled('red', t('unmet')) : styled('yellow', t('advice'))}  ${oneLine(message)}${place}`;
}
