// The smallest edits to one entry, in each form that an entry is written in.
import { t } from '@vscode/l10n';
import { insertAt, type TextEdit } from '../../text/edits';
import { endOfLine, lineEndAt, startOfLine } from '../../text/lines';
import { escapeMarkdown } from '../../text/markdown/inline';
import type { YamlMap, YamlText } from '../../text/yaml/nodes';
import { renderYaml, setFields } from '../../text/yaml/write';
import { refuse, refuseUnsafeEdit, type Refusal } from '../../workspace/plan';
import type { Source } from '../../workspace/source';
import type { Entry, Task } from './read';

/** What is undefined stays as it is. An empty remark is removed. */
export interface EntryChange {
  readonly status: string | undefined;
  readonly remark: string | undefined;
}

export function entryEdits(source: Source, entry: Entry, change: EntryChange): TextEdit[] | Refusal {
  const { text } = source;
  const { written, start } = entry;
  const { status, remark } = change;
  if (status === undefined && remark === undefined) return [];
  switch (written.kind) {
    case 'map':
      return mapEdits(text, written, { status: status && inCaseOf(entry.status, status), remark });
    case 'task':
      return status === 'failed'
        ? refuse(t('A task list has no mark for a failed check.'), source.placeAt(start))
        : taskEdits(text, written, change);
    case 'text':
      return bareTextEdits(text, written, change);
    case 'list':
      return refuseUnsafeEdit(source.placeAt(start));
  }
}

function mapEdits(text: string, map: YamlMap, { status, remark }: EntryChange): TextEdit[] {
  const removal = remark === '' ? removeRemark(text, map) : undefined;
  const values = { ...(status && { status }), ...(remark !== undefined && !removal && { remark }) };
  return [...setFields(text, map, values), ...(removal ? [removal] : [])];
}

/** Undefined where that would take the entry's dash or a comment with it. */
function removeRemark(text: string, map: YamlMap): TextEdit | undefined {
  const fields = [...map.fields.values()];
  const index = fields.findIndex(({ key }) => key.value === 'remark');
  const [previous, field] = [fields[index - 1], fields[index]];
  if (!previous || !field) return undefined;
  const end = text.slice(0, field.value.end).trimEnd().length;
  if (map.flow) return { start: previous.value.end, end, text: '' };
  if (text.slice(end, endOfLine(text, end)).trim() !== '') return undefined;
  return removeLines(text, startOfLine(text, field.key.start), endOfLine(text, end));
}

/** With the line end before them, which is the one that adding them wrote. */
function removeLines(text: string, start: number, end: number): TextEdit {
  return { start: start - (text.endsWith('\r\n', start) ? 2 : 1), end, text: '' };
}

function taskEdits(text: string, task: Task, { status, remark }: EntryChange): TextEdit[] {
  const { mark } = task;
  const edits = status ? [{ start: mark, end: mark + 1, text: status === 'pending' ? ' ' : 'x' }] : [];
  if (remark === undefined) return edits;
  const line = `${indentTo(text, mark - 1)}- remark: ${escapeMarkdown(remark)}`;
  if (!task.remark) return [...edits, insertAt(task.end, lineEndAt(text, mark) + line)];
  const { start, end } = task.remark;
  return [...edits, remark === '' ? removeLines(text, start, end) : { start, end, text: line }];
}

/** A bare text becomes a map, so that it has somewhere to keep a status and a remark. */
function bareTextEdits(text: string, { start, end }: YamlText, { status, remark }: EntryChange): TextEdit[] {
  const inFlow = !/^\s*[-－]\s*$/.test(text.slice(startOfLine(text, start), start));
  const fields = [
    ...(status ? [`status: ${status}`] : []),
    ...(remark ? [`remark: ${renderYaml(remark, inFlow).trimEnd()}`] : []),
  ];
  if (inFlow) return [insertAt(start, '{item: '), insertAt(end, `, ${fields.join(', ')}}`)];
  const lineStart = lineEndAt(text, start) + indentTo(text, start);
  return [insertAt(start, 'item: '), insertAt(endOfLine(text, end), lineStart + fields.join(lineStart))];
}

function indentTo(text: string, offset: number): string {
  return text.slice(startOfLine(text, offset), offset).replace(/\S/g, ' ');
}

/** `Pending` becomes `Done`, so that reopening gives back the same bytes. */
function inCaseOf(model: string | undefined, word: string): string {
  if (model && /^[A-Z_-]+$/.test(model)) return word.toUpperCase();
  return model && /^[A-Z]/.test(model) ? word.charAt(0).toUpperCase() + word.slice(1) : word;
}
