// Turns a form's edits into one change of one file.
import { Buffer } from 'node:buffer';
import { t } from '@vscode/l10n';
import { lineEditsBetween } from '../../../text/difference';
import { fileName } from '../../../workspace/files';
import { createFile, editFile, refuse, type FileChange, type Refusal } from '../../../workspace/plan';
import { topOf } from '../../../workspace/problem';
import type { Snapshot } from '../../../workspace/snapshot';
import { Source } from '../../../workspace/source';
import { changeDocument, type DocumentChange } from '../../common/change-document';
import type { Draft } from '../../common/new-unit';
import { contestedParts, partLabel, pendingParts } from './parts';
import type { FixPart, PartEdits, Parts, ReportPart } from './parts';

/** How one kind of document holds a form's parts. */
export interface Layout<Key extends string> {
  /** In the order that they are written. */
  readonly keys: readonly Key[];
  read(source: Source): Parts<Key>;
  /** The whole text, with this one part changed. */
  write(source: Source, key: Key, typed: string): string;
}

export interface Revision<Key extends string> extends Omit<DocumentChange, 'bodyEdits'> {
  readonly layout: Layout<Key>;
  readonly edits: PartEdits<Key>;
}

function sourceOf({ path, text }: Draft): Source {
  return new Source(path, Buffer.from(text));
}

/** Undefined when the document already says all of it. */
export function reviseDocument<Key extends ReportPart | FixPart>(
  source: Source,
  revision: Revision<Key>,
): FileChange | Refusal | undefined {
  const text = editFile(source, [], revision.description) ?? revisedText(source, revision);
  if (typeof text !== 'string') return text;
  return keeping(editFile(source, lineEditsBetween(source.text, text), revision.description), text, revision);
}

export function createDocument<Key extends ReportPart | FixPart>(
  snapshot: Snapshot,
  template: Draft,
  revision: Revision<Key>,
): FileChange | Refusal {
  const text = revisedText(sourceOf(template), revision);
  if (typeof text !== 'string') return text;
  return keeping(createFile(snapshot, template.path, text, revision.description), text, revision);
}

/** The approved body is kept, for a later comparison. */
function keeping<Result extends FileChange | Refusal | undefined>(
  result: Result,
  text: string,
  { binding }: Pick<DocumentChange, 'binding'>,
): Result {
  if (!binding || result?.kind !== 'change') return result;
  return { ...result, keeps: sourceOf({ path: result.path, text }).body };
}

function revisedText<Key extends ReportPart | FixPart>(
  source: Source,
  { layout, edits, ...change }: Revision<Key>,
): string | Refusal {
  const { path } = source;
  const parts = layout.read(source);
  const [contested] = contestedParts(parts, edits);
  if (contested) {
    const message = t(
      '"{0}" was changed in {1} while you edited it. Choose which text to keep.',
      partLabel(contested),
      fileName(path),
    );
    return refuse(message, topOf(path));
  }
  const pending = pendingParts(parts, edits);
  let revised = sourceOf({ path, text: source.text });
  for (const key of layout.keys.filter((each) => pending.includes(each))) {
    // Writing this part would overwrite a line that was typed into an earlier one.
    if (layout.read(revised)[key] !== parts[key])
      return refuse(
        t(
          'A line in another part starts with the label of "{0}". Move it there, or reword it.',
          partLabel(key),
        ),
      );
    revised = sourceOf({ path, text: layout.write(revised, key, edits[key]?.to ?? '') });
    if (revised.obstacle)
      return refuse(t('"{0}" cannot be saved as it is. {1}', partLabel(key), revised.obstacle.message));
  }
  if (!change.binding && Object.keys(change.fields).length === 0) return revised.text;
  const result = changeDocument(revised, change);
  return result?.kind === 'refusal' ? result : (result?.after?.toString() ?? revised.text);
}
