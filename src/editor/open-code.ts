// Follows what a document points to. Its text is untrusted, so nothing outside the project is opened.
import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { CodeFiles, filesCalled } from '../rules/code/code-files';
import { staysInside } from '../system/confine';
import type { CodeReference } from '../text/code-references';
import { decodedPart } from '../text/markdown/links';
import { findHeading, findSymbol } from '../text/symbols';
import { fileName, isMarkdown, parentPath } from '../workspace/files';
import { refuse, type Refusal } from '../workspace/plan';
import type { Source } from '../workspace/source';
import { inert } from './messages';
import { openPlace } from './navigation';
import type { OpenProject } from './projects/open-project';

export type Reference = Pick<CodeReference, 'path' | 'lines'> & { readonly symbol?: string };

export async function openLink(
  project: OpenProject,
  from: string,
  href: string,
  options: vscode.TextDocumentShowOptions,
): Promise<Refusal | undefined> {
  if (/^(?:https?|mailto):/i.test(href)) {
    await vscode.env.openExternal(vscode.Uri.parse(href));
    return undefined;
  }
  const [, target = '', first, last = first, name] =
    /^(.*?)(?:(?:#L|:)(\d{1,9})(?:-L?(\d{1,9}))?\S{0,100}|#(.*))?$/s.exec(href) ?? [];
  const lines = first === undefined ? [] : [[Number(first), Number(last)] as const];
  const path = target === '' ? fileName(from) : decodedPart(target);
  return openCode(project, from, { path, lines, symbol: name && decodedPart(name) }, options);
}

export async function openCode(
  project: OpenProject,
  from: string,
  reference: Reference,
  options: vscode.TextDocumentShowOptions,
): Promise<Refusal | undefined> {
  const candidates = await filesMeant(project, from, reference.path);
  if (candidates.length === 0) return refuse(t('{0} is not in this project.', reference.path));
  const file = candidates.length > 1 ? await chooseFile(candidates, reference.path) : candidates[0];
  if (file === undefined) return undefined;

  const [[first, last] = [1, 1]] = linesMeant(() => project.snapshot().source(file), reference);
  const top = Math.max(0, first - 1);
  const selection = new vscode.Range(top, 0, last > first ? last : top, 0);
  await openPlace(project, { file, line: top + 1 }, { ...options, selection });
  return undefined;
}

export async function filesMeant(project: OpenProject, from: string, written: string): Promise<string[]> {
  const snapshot = project.snapshot();
  // Most paths are exact, and need not wait for the list of all files.
  const exact = filesCalled(snapshot, new CodeFiles(), from, written);
  const found = exact.length > 0 ? exact : filesCalled(snapshot, await project.checks.files(), from, written);
  return found.filter((path) => staysInside(project.folder, path)).sort();
}

/** Its lines, else the line of its symbol; none if the file has no such symbol. */
export function linesMeant(read: () => Source, { lines, symbol }: Reference): Reference['lines'] {
  if (lines.length > 0 || symbol === undefined) return lines;
  const source = read();
  const offset =
    (isMarkdown(source.path) ? findHeading(source.text, symbol) : undefined) ??
    findSymbol(source.text, symbol);
  const line = offset === undefined ? undefined : source.placeAt(offset).line;
  return line === undefined ? [] : [[line, line]];
}

async function chooseFile(candidates: readonly string[], written: string): Promise<string | undefined> {
  const picks = candidates.map((file) => ({
    file,
    label: inert(fileName(file)),
    description: inert(parentPath(file)),
  }));
  const placeHolder = inert(t('Several files are called {0}. Which one is meant?', written));
  return (await vscode.window.showQuickPick(picks, { placeHolder, matchOnDescription: true }))?.file;
}
