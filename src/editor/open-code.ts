// Follows what a document points to. Its text is untrusted, so nothing outside the project is opened.
import { posix } from 'node:path';
import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import type { CodeReference } from '../text/code-references';
import { fileName, parentPath } from '../workspace/files';
import { refuse, type Refusal } from '../workspace/plan';
import { topOf } from '../workspace/problem';
import { inert } from './messages';
import { openPlace } from './navigation';
import type { OpenProject } from './projects/open-project';
import { pathInside } from './projects/paths';

type Reference = Pick<CodeReference, 'path' | 'lines'> & { readonly symbol?: string };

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
  const [, target = '', line, name] = /^(.*?)(?:(?:#L|:)(\d+)\S*|#(.*))?$/.exec(href) ?? [];
  const lines = line === undefined ? [] : [[Number(line), Number(line)] as const];
  return openCode(project, from, { path: decoded(target), lines, symbol: name && decoded(name) }, options);
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

export async function openCode(
  project: OpenProject,
  from: string,
  { path, lines, symbol }: Reference,
  options: vscode.TextDocumentShowOptions,
): Promise<Refusal | undefined> {
  const candidates = await filesCalled(project, from, path);
  if (candidates.length === 0) return refuse(t('{0} is not in this project.', path));
  const picks = candidates.map((file) => ({ file, label: inert(file) }));
  const file = picks.length > 1 ? (await vscode.window.showQuickPick(picks))?.file : candidates[0];
  if (file === undefined) return undefined;

  const source = symbol === undefined ? undefined : project.snapshot().source(file);
  const name = symbol?.split(/\.|::/).at(-1) ?? '';
  const place = source?.placeAt(Math.max(0, source.text.indexOf(name))) ?? topOf(file);
  const [first, last] = lines[0] ?? [place.line, place.line];
  const selection = new vscode.Range(
    Math.max(0, first - 1),
    0,
    last > first ? last : Math.max(0, first - 1),
    0,
  );
  await openPlace(project, place, { ...options, selection });
  return undefined;
}

/** From the document, from the project's top, else any file whose path ends so. */
async function filesCalled(project: OpenProject, from: string, written: string): Promise<string[]> {
  const snapshot = project.snapshot();
  const exact = [posix.join(parentPath(from), written), posix.join('.', written)]
    .map((path) => path.replace(/\/$/, ''))
    .find((path) => !path.startsWith('..') && snapshot.entry(path));
  if (exact !== undefined) return [exact];

  const name = fileName(written).replace(/[[\]{}*?]/g, '?');
  const pattern = new vscode.RelativePattern(project.folder, `**/${name}`);
  const found = await vscode.workspace.findFiles(pattern, '**/node_modules/**', 200);
  // An absolute path was written on another machine, and ends with the path in the project.
  return found
    .flatMap(({ fsPath }) => pathInside(project.folder, fsPath) ?? [])
    .filter((path) => `/${path}`.endsWith(`/${written}`) || written.endsWith(`/${path}`))
    .sort();
}
