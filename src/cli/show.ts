import { t } from '@vscode/l10n';
import { conditionsOf, type Condition } from '../guidance/conditions';
import { checksLabel, phaseLabel, stepsLabel } from '../guidance/labels';
import { relatedTo } from '../guidance/related';
import { oneLine } from '../text/display';
import { detailOf, labelOf, readChecklist, remarkOf, type ListName } from '../workflows/checklist/read';
import type { ApprovalOption } from '../workflows/common/approval-options';
import { readApprovalReport, type Decision } from '../workflows/common/approval-report';
import type { Item } from '../workspace/item';
import { problemLine } from './doctor';
import { itemJson, problemJson } from './json';
import { relatedJson, relatedSections } from './knowledge/list';
import type { JsonOptions } from './options';
import type { Session } from './session';
import { alignedRows, placeText, print, printJson, styled, type Cell } from './terminal';

interface ShownEntry {
  readonly number: number;
  readonly label: string;
  readonly status: string;
  readonly line: number;
  readonly exitSignal?: string;
  readonly source?: string;
  readonly remark?: string;
}

interface ShownQuestion {
  readonly text: string;
  readonly options: readonly Pick<ApprovalOption, 'key' | 'label' | 'recommended'>[];
  readonly decisions: readonly Pick<Decision, 'name' | 'status'>[];
}

const MARKS: Readonly<Record<string, Cell>> = {
  done: { text: '[x]', style: 'green' },
  passed: { text: '[x]', style: 'green' },
  failed: { text: '[!]', style: 'red' },
};

export function showItem(session: Session, id: string, { json }: JsonOptions): void {
  const item = session.item(id);
  const checklist = { steps: entriesOf(session, item, 'steps'), checks: entriesOf(session, item, 'checks') };
  const conditions = conditionsOf(session.project.snapshot(), item, session.settings);
  const parts = session.index.items.filter(({ parent, root }) => parent === item.id && root === item.root);
  const links = [...(item.parent ? [item.parent] : []), ...(item.links ?? [])];
  const question = questionOf(session, item);
  const related = relatedTo(session.project.snapshot(), session.index.items, item);
  if (json) {
    const files = item.documents.map(({ path, role }) => ({ path, role: role ?? null }));
    printJson({
      ...itemJson(item),
      files,
      checklist,
      conditions,
      question,
      links,
      related: relatedJson(related),
      parts: parts.map(itemJson),
      problems: item.problems.map(problemJson),
    });
    return;
  }
  const facts: readonly (readonly [string, string | undefined])[] = [
    [t('Id'), item.id],
    [t('Phase'), phaseLabel(item.phase)],
    [t('Status'), item.status],
    [t('Severity'), item.severity],
    [t('Next'), item.next ? `${item.next.label} — ${item.next.reason}` : undefined],
    [t('Waits on'), { person: t('you'), agent: t('the agent'), none: undefined }[item.next?.actor ?? 'none']],
    [t('Links'), links.length > 0 ? links.join(', ') : undefined],
  ];
  const sections: readonly (readonly [string, readonly string[]])[] = [
    [
      item.title,
      alignedRows(
        facts.flatMap(([name, text]) => (text ? [[{ text: name, style: 'dim' }, { text }] as const] : [])),
      ),
    ],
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
    ...relatedSections(related),
    [t('Before the gate'), conditions.map(conditionLine)],
    [t('Problems'), item.problems.map((problem) => `  ${problemLine(problem)}`)],
  ];
  print(
    sections
      .filter(([, lines]) => lines.length > 0)
      .map(([heading, lines]) => [styled('bold', oneLine(heading)), ...lines].join('\n'))
      .join('\n\n'),
  );
}

function questionOf({ project }: Session, { next }: Item): ShownQuestion | null {
  if (next?.action !== 'answer') return null;
  const { summary, options, decisions } = readApprovalReport(project.snapshot().source(next.at.file));
  return {
    text: summary,
    options: options.map(({ key, label, recommended }) => ({ key, label, recommended })),
    decisions: decisions.map(({ name, status }) => ({ name, status })),
  };
}

function entriesOf({ project }: Session, item: Item, list: ListName): ShownEntry[] {
  if (item.checklist === undefined) return [];
  const source = project.snapshot().source(item.checklist);
  return readChecklist(source)[list].map((entry, index) => ({
    number: index + 1,
    label: labelOf(entry),
    status: list === 'steps' && entry.state === 'passed' ? 'done' : entry.state,
    line: source.placeAt(entry.start).line,
    exitSignal: detailOf(entry, 'exit_signal'),
    source: detailOf(entry, 'source'),
    remark: remarkOf(entry) || undefined,
  }));
}

function entryRows(entries: readonly ShownEntry[]): string[] {
  return alignedRows(
    entries.map(({ number, status, label, remark }) => [
      { text: `${number}.` },
      MARKS[status] ?? { text: '[ ]' },
      { text: remark ? `${label} — ${remark}` : label },
    ]),
  );
}

function conditionLine({ message, blocks, file, line }: Condition): string {
  const place =
    file === undefined || line === undefined ? '' : styled('dim', `  ${placeText({ file, line })}`);
  return `  ${blocks ? styled('red', t('unmet')) : styled('yellow', t('advice'))}  ${oneLine(message)}${place}`;
}
