import { t } from '@vscode/l10n';
import { applyEdits, type TextEdit } from '../../text/edits';
import { memberOf, readJson, type Json, type JsonNode } from '../../text/json/read';
import { fileName } from '../../workspace/files';
import { editFile, refuse, refuseUnsafeEdit, type FileChange, type Refusal } from '../../workspace/plan';
import { errorAt, topOf, type Place, type Problem } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';

export interface JsonFile extends Json {
  readonly source: Source;
}

/** Undefined if there is no such file. */
export function jsonFile(snapshot: Snapshot, path: string): JsonFile | undefined {
  if (snapshot.entry(path)?.isFolder !== false) return undefined;
  const source = snapshot.source(path);
  return { source, ...readJson(source.text) };
}

/** Where a member is, or else the object that lacks it. */
export function placeIn({ source }: JsonFile, object: JsonNode | undefined, key: string): Place {
  return source.placeAt((memberOf(object, key) ?? object)?.offset ?? 0);
}

/** Why the agents' own scripts could not read the file, if that is so. */
export function flawOf({ source, fault }: JsonFile): Problem | undefined {
  return source.obstacle ?? (fault && errorAt(source.placeAt(fault.offset), 'json-syntax', fault.message));
}

/** Only valid JSON is changed, and it stays valid. */
export function editJson(
  file: JsonFile,
  edits: readonly TextEdit[],
  description: string,
): FileChange | Refusal | undefined {
  const { source } = file;
  const flaw = flawOf(file);
  if (flaw) return refuse(t('{0} cannot be changed. {1}', fileName(source.path), flaw.message), flaw);
  if (readJson(applyEdits(source.text, edits)).fault) return refuseUnsafeEdit(topOf(source.path));
  return editFile(source, edits, description);
}
