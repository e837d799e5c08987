import { t } from '@vscode/l10n';
import { bodyRevision } from '../../text/digest';
import { applyEdits, type TextEdit } from '../../text/edits';
import { setFrontmatter } from '../../text/frontmatter';
import type { LabelledValue } from '../../text/markdown/scan';
import { nodeAt, sameValue } from '../../text/yaml/nodes';
import type { FieldValues } from '../../text/yaml/write';
import { isMarkdown } from '../../workspace/files';
import { editFile, planOf, refuse, refuseUnsafeEdit } from '../../workspace/plan';
import type { FileChange, Plan, Refusal } from '../../workspace/plan';
import { topOf } from '../../workspace/problem';
import { Source } from '../../workspace/source';
import type { Request } from '../workflow';
import { replaceStatusWord, statusLine } from './document';
import { statusWord } from './vocabulary';

export interface DocumentChange {
  readonly fields: FieldValues;
  readonly description: string;
  readonly bodyEdits?: readonly TextEdit[];
  /** Records a digest of the body as `approved_revision`, so that a later change is noticed. */
  readonly binding?: boolean;
}

/** Sets frontmatter fields, keeps a status line in the text in step, and reads the result back. */
export function changeDocument(source: Source, change: DocumentChange): FileChange | Refusal | undefined {
  const { status } = change.fields;
  const line = statusLineInStep(source);
  const bodyEdits = [
    ...(line && typeof status === 'string' ? [replaceStatusWord(line, status)] : []),
    ...(change.bodyEdits ?? []),
  ];
  const body = applyEdits(source.text, bodyEdits).slice(source.frontmatter.bodyStart);
  const fields = change.binding ? { ...change.fields, approved_revision: bodyRevision(body) } : change.fields;

  const edits = [...setFrontmatter(source.text, source.frontmatter, fields), ...bodyEdits];
  const result = editFile(source, edits, change.description);
  if (result?.kind !== 'change' || !result.after) return result;

  const written = new Source(source.path, result.after);
  const holds = Object.entries(fields).every(
    ([key, value]) => (written.field(key) ?? '') === String(value ?? '').trim(),
  );
  if (
    !holds ||
    written.frontmatter.closed !== source.frontmatter.closed ||
    !keepsOthers(source, written, fields, bodyEdits) ||
    written.problems.length > source.problems.length
  )
    return refuseUnsafeEdit(topOf(source.path));
  return change.binding ? { ...result, keeps: body } : result;
}

/** In invalid YAML, a new line can change what the lines around it belong to. */
function keepsOthers(
  { data }: Source,
  written: Source,
  set: FieldValues,
  edits: readonly TextEdit[],
): boolean {
  return [...(data?.kind === 'map' ? data.fields : [])].every(
    ([key, { value }]) =>
      Object.hasOwn(set, key) ||
      edits.some(({ start }) => start >= value.start && start <= value.end) ||
      sameValue(value, nodeAt(written.data, key)),
  );
}

/** A line that differs from the frontmatter says something else, and is its author's to keep. */
function statusLineInStep(source: Source): LabelledValue | undefined {
  const [line, field] = [statusLine(source), source.field('status')];
  return line && (field === undefined || statusWord(field) === statusWord(line.value)) ? line : undefined;
}

export function setsStatus(word: string): string {
  return t('set status to {0}', word);
}

/** Approves a design's present text, and no later one. */
export function markApproved(design: Source): FileChange | Refusal | undefined {
  return changeDocument(design, {
    fields: { status: 'approved' },
    binding: true,
    description: setsStatus('approved'),
  });
}

/** Drops work by saying so, and why, on the document that it opens at. */
export function dropOnMainDocument(
  { snapshot, item }: Request,
  reason: string,
  status = 'dropped',
): Plan | Refusal {
  if (!isMarkdown(item.at.file)) return refuse(t('{0} has no document to record that on.', item.id), item.at);
  const fields = { status, dropped_reason: reason };
  const change = changeDocument(snapshot.source(item.at.file), { fields, description: setsStatus(status) });
  return planOf({ title: t('Drop {0}', item.id) }, [change]);
}
