import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import type { TextEdit } from '../../text/edits';
import { codeSpan } from '../../text/markdown/code';
import { escapeMarkdown } from '../../text/markdown/inline';
import { escapeUserText } from '../../text/markdown/user-text';
import { joinPath } from '../../workspace/files';
import type { Item } from '../../workspace/item';
import { createFile, editFile, planOf, refuse, type Action, type Refusal } from '../../workspace/plan';
import { topOf } from '../../workspace/problem';
import type { Source } from '../../workspace/source';
import { appendBefore } from '../common/append';
import { anchorOf, type Excerpt } from '../common/excerpt';
import { languageFor } from '../common/root-style';
import { renderDocument } from '../common/template';
import type { Language, Settings } from '../workflow';
import { countAdded, countOfNature, MOST_OF_A_NATURE } from './counts';
import { evidenceText } from './evidence';
import { fieldOf, type Finding } from './findings';
import { addRow, addTable, listedNumbers, type NewRow } from './new-row';
import { openAudit, type Audit } from './open';
import { FINDING } from './outlines';
import { workFor, type Nature, type WorkKind } from './terms';

export interface NewFinding {
  readonly title: string;
  readonly nature: Nature;
  readonly severity: string;
  readonly confidence: string;
  /** By default, what suits its nature. */
  readonly action?: WorkKind;
  readonly evidence: Excerpt;
  readonly impact?: string;
  readonly settings: Settings;
}

export function addFinding(ref: Item, input: NewFinding): Action {
  return (snapshot) => {
    if (ref.kind !== 'audit') return refuse(t('{0} is not an audit.', ref.id));
    const audit = openAudit(snapshot, ref);
    const { index, entries } = audit;
    if (!index) return refuse(t('{0} has no index.', ref.id), ref.at);
    const obstacle = obstacleToAdding(audit, input.nature);
    if (obstacle) return obstacle;
    if (oneLine(input.title) === '') return refuse(t('A finding needs a title.'));

    // A file of its own would hide the findings that are written in the index.
    const lastInIndex = entries.findLast(({ finding }) => finding.section)?.finding;
    const row = rowFor(audit, index, input, lastInIndex !== undefined);
    const name = `finding-${twoDigits(lastInIndex ? entries.length + 1 : row.number)}`;
    const language = languageFor(audit.unit, input.settings, input.title);
    const added = { natures: [input.nature], severity: input.severity, phase: 'open' };
    const isAllRead = listedNumbers(index).every((number) =>
      entries.some(({ finding }) => finding.number === number),
    );
    const edits = [
      addRow(index, row) ?? (lastInIndex ? [] : addTable(index, row, language)),
      countAdded(index, isAllRead ? entries : undefined, added),
      lastInIndex ? addSection(lastInIndex, row, input, language) : [],
    ].flat();

    const path = joinPath(ref.path, `${name}.md`);
    const reveal = lastInIndex ? index.placeAt(lastInIndex.section?.end ?? 0) : topOf(path);
    return planOf(
      { title: t('Add {0} to {1}', name, ref.name), creates: `finding/${ref.name}/${name}`, reveal },
      [
        lastInIndex
          ? undefined
          : createFile(
              snapshot,
              path,
              findingText(ref, row, input, language),
              t('create, with the code as evidence'),
            ),
        editFile(index, edits, t('list it, and count it')),
      ],
    );
  };
}

export function obstacleToAdding({ item, entries }: Audit, nature: Nature): Refusal | undefined {
  if (item?.phase === 'superseded') return refuse(t('{0} is superseded already.', item.id), item.at);
  if (countOfNature(entries, nature) < MOST_OF_A_NATURE) return undefined;
  return refuse(
    t('An audit holds at most five findings of the nature "{0}". Drop one first.', nature),
    item?.at,
  );
}

function rowFor({ entries }: Audit, index: Source, input: NewFinding, isInIndex: boolean): NewRow {
  const { nature, severity, confidence, title, evidence } = input;
  const numbers = [...entries.map(({ finding }) => finding.number), ...listedNumbers(index)];
  const number = Math.max(entries.length, ...numbers.filter(Number.isFinite)) + 1;
  const ids = entries.map(({ finding }) => fieldOf(finding, 'finding_id') ?? '');
  const serials = ids
    .filter((id) => id.startsWith(`${nature}-`))
    .map((id) => Number(/\d{0,9}$/.exec(id)?.[0]));
  const ofNature = entries.filter(({ natures }) => natures[0] === nature).length;
  const file = `finding-${twoDigits(number)}.md`;
  return {
    number,
    id: `${nature}-${twoDigits(Math.max(ofNature, ...serials) + 1)}`,
    cells: {
      nature,
      severity,
      confidence,
      action: `cs-${input.action ?? workFor(nature)}`,
      status: 'open',
      file: isInIndex ? '' : `[${file}](${file})`,
      place: codeSpan(anchorOf(evidence)).replaceAll('|', '\\|'),
      title: escapeMarkdown(title),
    },
  };
}

function findingText(
  { name }: Item,
  { number, id, cells }: NewRow,
  input: NewFinding,
  language: Language,
): string {
  const { nature, severity, confidence, action } = cells;
  return renderDocument(FINDING, {
    language,
    fields: {
      doc_type: 'audit-finding',
      audit: name,
      finding_id: id,
      nature,
      severity,
      confidence,
      suggested_action: action,
      status: 'open',
    },
    title: `Finding ${twoDigits(number)}${language === 'zh' ? '：' : ': '}${input.title}`,
    content: {
      summary: cells.title,
      evidence: evidenceText(input.evidence),
      impact: escapeUserText(input.impact ?? '') || undefined,
      action: codeSpan(action),
    },
  });
}

/** Headed as the finding before it is. */
function addSection(
  last: Finding,
  { number, cells }: NewRow,
  input: NewFinding,
  language: Language,
): TextEdit {
  const { source, section, names } = last;
  const label = (names[0] ?? '')
    .replace(/^[^\p{L}]*/u, '')
    .replace(/\d+/, (digits) => String(number).padStart(digits.startsWith('0') ? digits.length : 1, '0'));
  const marks = '#'.repeat(section?.heading.level ?? 3);
  const classes = `${cells.nature}, ${cells.severity}`;
  const parts = [
    language === 'zh'
      ? `${marks} ${label}：${cells.title}（${classes}）`
      : `${marks} ${label}: ${cells.title} (${classes})`,
    `- confidence: ${cells.confidence}\n- suggested_action: ${cells.action}`,
    evidenceText(input.evidence),
    escapeUserText(input.impact ?? ''),
  ];
  return appendBefore(source, section?.end ?? source.text.length, parts.filter((part) => part).join('\n\n'));
}

function twoDigits(number: number): string {
  return String(number).padStart(2, '0');
}
