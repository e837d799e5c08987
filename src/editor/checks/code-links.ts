// Code references in a document: links, with the code on hover.
import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { referencesByLine } from '../../rules/code/citations';
import { filesCalled } from '../../rules/code/code-files';
import { pause } from '../../system/pause';
import type { CodeReference } from '../../text/code-references';
import { truncate } from '../../text/display';
import { linesOf } from '../../text/lines';
import { codeBlock, outdented } from '../../text/markdown/code';
import { escapeMarkdown } from '../../text/markdown/inline';
import { isMarkdown } from '../../workspace/files';
import type { Source } from '../../workspace/source';
import { showRefusal } from '../commands/results';
import { filesMeant, linesMeant, openCode, type Reference } from '../open-code';
import type { Projects } from '../projects/projects';
import { DOCUMENTS, offsetOf, spanRange } from './ranges';

const MOST_LINES = 20;
/** A single line shows with a few of those below it. */
const LINES_AFTER = 4;
const MOST_CANDIDATES = 8;

export function registerCodeLinks(projects: Projects): vscode.Disposable {
  const provideDocumentLinks = async ({ uri }: vscode.TextDocument): Promise<vscode.DocumentLink[]> => {
    const found = projects.locate(uri);
    if (!found) return [];
    const snapshot = found.project.snapshot();
    const source = snapshot.source(found.path);
    const files = await found.project.checks.files();
    const links: vscode.DocumentLink[] = [];
    for (const [, references] of referencesByLine(source.text)) {
      for (const { start, end, ...reference } of references) {
        const candidates = filesCalled(snapshot, files, found.path, reference.path);
        if (candidates.length === 0) continue;
        const query = encodeURIComponent(JSON.stringify([uri.toString(), reference]));
        const target = vscode.Uri.from({ scheme: 'command', path: 'stablehand.openCode', query });
        const tooltip =
          candidates.length > 1 ? t('Choose among {0} files', candidates.length) : t('Open the file');
        links.push(
          Object.assign(new vscode.DocumentLink(spanRange(source, { start, end }), target), { tooltip }),
        );
      }
      await pause();
    }
    return links;
  };

  const provideHover = async (
    { uri }: vscode.TextDocument,
    position: vscode.Position,
  ): Promise<vscode.Hover | undefined> => {
    const found = projects.locate(uri);
    if (!found) return undefined;
    const snapshot = found.project.snapshot();
    const source = snapshot.source(found.path);
    const reference = referenceAt(source, offsetOf(source, position));
    const candidates = reference ? await filesMeant(found.project, found.path, reference.path) : [];
    const [file] = candidates;
    if (!reference || file === undefined || snapshot.entry(file)?.isFolder) return undefined;
    const contents =
      candidates.length > 1 ? choiceText(candidates) : codeText(snapshot.source(file), reference);
    return new vscode.Hover(new vscode.MarkdownString(contents), spanRange(source, reference));
  };

  return vscode.Disposable.from(
    vscode.languages.registerDocumentLinkProvider(DOCUMENTS, { provideDocumentLinks }),
    vscode.languages.registerHoverProvider(DOCUMENTS, { provideHover }),
    vscode.commands.registerCommand('stablehand.openCode', async (document: string, reference: Reference) => {
      const found = projects.locate(vscode.Uri.parse(document));
      const refusal = found && (await openCode(found.project, found.path, reference, {}));
      if (refusal) await showRefusal(found.project, refusal);
    }),
  );
}

function referenceAt({ text }: Source, offset: number): CodeReference | undefined {
  for (const [line, references] of referencesByLine(text)) {
    if (line.end >= offset) return references.find(({ start, end }) => start <= offset && offset <= end);
  }
  return undefined;
}

function choiceText(candidates: readonly string[]): string {
  const listed = candidates.slice(0, MOST_CANDIDATES).map((path) => `- ${escapeMarkdown(path)}`);
  return [t('{0} files have this name:', candidates.length), '', ...listed].join('\n');
}

function codeText(code: Source, reference: Reference): string {
  const title = escapeMarkdown(code.path);
  const meant = linesMeant(() => code, reference);
  if (code.unreadable || (meant.length === 0 && reference.symbol !== undefined)) return title;

  const ranges = meant.length > 0 ? meant : [[1, 1] as const];
  const room = Math.max(2, Math.floor(MOST_LINES / ranges.length));
  const parts = ranges.slice(0, MOST_LINES / 2).flatMap(([first, last]) => {
    const end = Math.min(first === last ? last + LINES_AFTER : last, first + room - 1);
    const start = code.lines.startOf(first) ?? code.text.length;
    const lines = Array.from(linesOf(code.text, start, code.lines.startOf(end + 1)), ({ text }) => text);
    if (lines.length === 0) return [];
    const place = `${title}:${first}${last > first ? `-${last}` : ''}`;
    const shown = [...outdented(lines).map((line) => truncate(line, 160)), ...(last > end ? ['…'] : [])];
    return [`${meant.length > 0 ? place : title}\n\n${codeBlock(shown, languageOf(code.path))}`];
  });
  return parts.length > 0 ? parts.join('\n\n') : title;
}

const LANGUAGES: Readonly<Partial<Record<string, string>>> = {
  cjs: 'javascript',
  mjs: 'javascript',
  jsx: 'javascriptreact',
  cts: 'typescript',
  mts: 'typescript',
  tsx: 'typescriptreact',
  rs: 'rust',
  kt: 'kotlin',
  kts: 'kotlin',
  cs: 'csharp',
  h: 'c',
  cc: 'cpp',
  hpp: 'cpp',
  yml: 'yaml',
};

function languageOf(path: string): string {
  const extension = /\.([a-z]+)$/.exec(path)?.[1] ?? '';
  return isMarkdown(path) ? 'markdown' : (LANGUAGES[extension] ?? extension);
}
