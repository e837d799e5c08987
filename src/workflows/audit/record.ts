// Writes fields on a finding, wherever it is written, and keeps its index in step.
import { t } from '@vscode/l10n';
import { insertAt, type TextEdit } from '../../text/edits';
import { lineEndAt, startOfNextLine } from '../../text/lines';
import { escapeMarkdown } from '../../text/markdown/inline';
import { labelPattern } from '../../text/markdown/scan';
import type { Section } from '../../text/markdown/sections';
import { editFile, type FileChange, type Refusal } from '../../workspace/plan';
import type { Source } from '../../workspace/source';
import { changeDocument } from '../common/change-document';
import { replaceStatusWord, STATUS_LABEL } from '../common/document';
import { languageOf } from '../common/root-style';
import { countDropped } from './counts';
import { labelledLine } from './findings';
import { statusCellEdits } from './index-table';
import type { Audit, Entry } from './open';

type Fields = Readonly<Record<string, string>>;

export function record(
  { index, entries }: Audit,
  entry: Entry,
  fields: Fields,
  description: string,
): (FileChange | Refusal | undefined)[] {
  const { source, section } = entry.finding;
  const { status } = fields;
  const inIndex = [
    ...(index && status !== undefined ? statusCellEdits(index, entry.finding, status) : []),
    ...(index && status === 'dropped' ? countDropped(index, entries, entry) : []),
  ];
  if (section) return [editFile(source, [...inIndex, ...setLines(source, section, fields)], description)];
  return [
    changeDocument(source, { fields, description }),
    index && inIndex.length > 0 ? editFile(index, inIndex, t('keep its tables in step')) : undefined,
  ];
}

/** A finding in the index has no frontmatter, so its fields are a list below its heading. */
function setLines(index: Source, section: Section, fields: Fields): TextEdit[] {
  const edits: TextEdit[] = [];
  const added: string[] = [];
  for (const [key, value] of Object.entries(fields)) {
    const isStatus = key === 'status';
    const line = labelledLine(index, section, isStatus ? STATUS_LABEL : labelPattern(key));
    const text = escapeMarkdown(value);
    if (line)
      edits.push(isStatus ? replaceStatusWord(line, value) : { start: line.start, end: line.end, text });
    else
      added.push(`- ${isStatus ? (languageOf(index) === 'zh' ? '状态：' : 'Status: ') : `${key}: `}${text}`);
  }
  if (added.length === 0) return edits;

  const { text } = index;
  const lineEnd = lineEndAt(text, section.start);
  const below = text.slice(startOfNextLine(text, section.start), section.end);
  const list = /^\s*\n(?=- )/.exec(below)?.[0];
  if (list !== undefined)
    return [...edits, insertAt(section.end - below.length + list.length, added.join(lineEnd) + lineEnd)];
  // Text right below the heading would run on as part of the list.
  const gap = /^[ \t]*\S/.test(below) ? [''] : [];
  return [...edits, insertAt(section.start, ['', '', ...added, ...gap].join(lineEnd))];
}
