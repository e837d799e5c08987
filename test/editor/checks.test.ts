import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import {
  addFeature,
  bytesOf,
  cleanUp,
  configure,
  extension,
  lensesOf,
  remove,
  run,
  uriOf,
  when,
  write,
} from './support';

const { executeCommand } = vscode.commands;
const NOTE = '.codestable/compound/trial.md';
const CONFIG = '.codestable/stablehand.yaml';
const BROKEN = 'steps:\n  - action: Parse: fast\n    status: done\n';

function untilRules(path: string, ...rules: string[]): Promise<vscode.Diagnostic[]> {
  return when(vscode.languages.onDidChangeDiagnostics, () => {
    const found = vscode.languages
      .getDiagnostics(uriOf(path))
      .filter(({ severity }) => severity < vscode.DiagnosticSeverity.Information);
    return found.map(({ code }) => code as string).join() === rules.join() && found;
  });
}

async function withNote(text: string): Promise<vscode.TextDocument> {
  write(NOTE, text);
  await executeCommand('stablehand.refresh');
  const document = await vscode.workspace.openTextDocument(uriOf(NOTE));
  await when(vscode.workspace.onDidChangeTextDocument, () => document.getText() === text);
  await (await extension()).checker.settled();
  return document;
}

const positionOf = (document: vscode.TextDocument, text: string) =>
  document.positionAt(document.getText().indexOf(text) + 1);

async function hoverAt(document: vscode.TextDocument, text: string): Promise<string> {
  const hovers = await executeCommand<vscode.Hover[]>(
    'vscode.executeHoverProvider',
    document.uri,
    positionOf(document, text),
  );
  return hovers
    .flatMap(({ contents }) => contents.map((part) => (part as vscode.MarkdownString).value))
    .join();
}

async function actionsAt(path: string, range: vscode.Range, kind?: string): Promise<vscode.CodeAction[]> {
  const actions = await executeCommand<vscode.CodeAction[]>(
    'vscode.executeCodeActionProvider',
    uriOf(path),
    range,
    kind,
  );
  return actions.filter(({ command }) => command?.command.startsWith('stablehand.'));
}

describe('checks in the editor', () => {
  afterEach(async () => {
    [NOTE, CONFIG, 'trial'].forEach(remove);
    await cleanUp();
  });

  it('underline a problem, and mend it with a quick fix that can be undone', async () => {
    const { checklist } = await addFeature(BROKEN);
    const [problem] = await untilRules(checklist, 'yaml-syntax');
    const document = await vscode.workspace.openTextDocument(uriOf(checklist));
    assert.equal(document.getText(problem!.range), '- action: Parse: fast');

    const [fix] = await actionsAt(checklist, problem!.range);
    assert.equal(fix?.title, 'Quote the value');
    await run(fix.command);
    assert.equal(bytesOf(checklist).toString(), BROKEN.replace('Parse: fast', '"Parse: fast"'));
    await untilRules(checklist);
    await executeCommand('stablehand.undo');
    await untilRules(checklist, 'yaml-syntax');
  });

  it('follow unsaved edits, and fix them all in the buffer', async () => {
    const { checklist } = await addFeature('steps:\n  - action: Parse\n    status: done\n');
    const editor = await vscode.window.showTextDocument(uriOf(checklist));
    const isEdited = await editor.edit((edit) => {
      edit.insert(new vscode.Position(0, 0), 'created: 2026/1/2\nnote: a: b\n');
    });
    assert.ok(isEdited, 'The editor refused the edit.');
    const [problem] = await untilRules(checklist, 'bad-date', 'yaml-syntax');
    assert.equal(
      (await actionsAt(checklist, problem!.range)).at(-1)?.title,
      'Fix all 2 problems in this file',
    );
    await run((await actionsAt(checklist, problem!.range, 'source.fixAll'))[0]?.command);
    assert.match(editor.document.getText(), /^created: 2026-01-02\nnote: "a: b"\n/);
    assert.ok(editor.document.isDirty);
    await untilRules(checklist);
  });

  it('follow stablehand.yaml as it is written and changed', async () => {
    const { checklist } = await addFeature(BROKEN);
    await untilRules(checklist, 'yaml-syntax');
    write(CONFIG, 'rules:\n  yaml-syntax: off\n');
    await untilRules(checklist);
    write(CONFIG, 'rules:\n  yaml-syntax: warning\n');
    assert.equal(
      (await untilRules(checklist, 'yaml-syntax'))[0]?.severity,
      vscode.DiagnosticSeverity.Warning,
    );
  });

  it('notice when the code under an anchor changes', async () => {
    write('trial/shelf.ts', 'export function stock() {}\n');
    await withNote('See `shelf.ts:stock`.\n');
    await untilRules(NOTE);
    write('trial/shelf.ts', 'export function fill() {}\n');
    await untilRules(NOTE, 'anchor-symbol-gone');
    remove('trial');
    await untilRules(NOTE, 'anchor-file-gone');
  });

  it('link the references that lead somewhere, with their code on hover', async () => {
    write('trial/a/shelf.ts', '// ```\n\n  function stock() {}\n');
    write('trial/a/index.ts', '');
    write('trial/b/index.ts', '');
    const document = await withNote('`shelf.ts:stock`、`:1`, `index.ts` and `gone.ts:2`, in Node.js\n');
    const links = await executeCommand<vscode.DocumentLink[]>('vscode.executeLinkProvider', document.uri);
    assert.deepEqual(
      links.map(({ range }) => document.getText(range)),
      ['shelf.ts:stock', ':1', 'index.ts'],
    );
    assert.equal(await hoverAt(document, 'stock'), 'trial/a/shelf.ts:3\n\n```ts\nfunction stock() {}\n```');
    assert.match(await hoverAt(document, ':1'), /````ts\n\/\/ ```\n/);
    assert.match(await hoverAt(document, 'index'), /^2 files have this name/);

    const { path, query } = links[0]!.target!;
    await executeCommand(path, ...JSON.parse(decodeURIComponent(query)));
    const { document: opened, selection } = vscode.window.activeTextEditor!;
    assert.deepEqual([opened.uri.fsPath, selection.start.line], [uriOf('trial/a/shelf.ts').fsPath, 2]);
  });

  it('complete, describe and follow a slug', async () => {
    const document = await withNote('---\nrequirement: lend-books\n---\n');
    const position = positionOf(document, 'lend-books');
    const { items } = await executeCommand<vscode.CompletionList>(
      'vscode.executeCompletionItemProvider',
      document.uri,
      position,
    );
    assert.ok(
      items.some(({ label, kind }) => label === 'lend-books' && kind === vscode.CompletionItemKind.Reference),
    );
    assert.match(await hoverAt(document, 'lend-books'), /current · /);
    const [link] = await executeCommand<vscode.LocationLink[]>(
      'vscode.executeDefinitionProvider',
      document.uri,
      position,
    );
    assert.equal(link?.targetUri.fsPath, uriOf('.codestable/requirements/lend-books.md').fsPath);
  });

  it('show one lens in a source file that is mentioned, unless it is turned off', async () => {
    write('trial/shelf.ts', '\n');
    write('trial/other.ts', '\n');
    await withNote('---\ntrack: pitfall\n---\n\n`shelf.ts:1` and `trial/shelf.ts`\n');
    const titles = async (path: string) => (await lensesOf(path)).map(({ command }) => command?.title);
    assert.deepEqual([await titles('trial/shelf.ts'), await titles('trial/other.ts')], [['1 pitfall'], []]);
    await configure('stablehand.mentionLens', false);
    const off = await titles('trial/shelf.ts');
    await configure('stablehand.mentionLens', undefined);
    assert.deepEqual(off, []);
  });
});
