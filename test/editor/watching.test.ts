import assert from 'node:assert/strict';
import { renameSync } from 'node:fs';
import * as vscode from 'vscode';
import {
  cleanUp,
  configure,
  extension,
  labelOf,
  remove,
  rowsAt,
  untilGone,
  untilItem,
  uriOf,
  when,
  write,
} from './support';

const report = (status: string) => `---\nstatus: ${status}\nsummary: It breaks\n---\n\nIt broke twice.\n`;

describe('following the workspace', () => {
  afterEach(cleanUp);

  it('sees a unit written, changed, renamed and deleted by another program', async () => {
    await extension();
    write('.codestable/issues/2026-01-02-outside/report.md', report('draft'));
    await untilItem('issue/2026-01-02-outside', ({ phase }) => phase === 'report');
    write('.codestable/issues/2026-01-02-outside/report.md', report('confirmed'));
    await untilItem('issue/2026-01-02-outside', ({ phase }) => phase === 'analyze');

    renameSync(
      uriOf('.codestable/issues/2026-01-02-outside').fsPath,
      uriOf('.codestable/issues/2026-01-02-moved').fsPath,
    );
    await untilGone('issue/2026-01-02-outside');
    assert.equal((await untilItem('issue/2026-01-02-moved')).phase, 'analyze');
    remove('.codestable/issues/2026-01-02-moved');
    await untilGone('issue/2026-01-02-moved');
  });

  it('keeps following a unit that came together with the folder above it', async () => {
    await extension();
    const id = 'goal/2026-01-04-deep';
    write('staged/2026-01-04-deep/state.yaml', 'status: active\n');
    renameSync(uriOf('staged').fsPath, uriOf('.codestable/goals').fsPath);
    await untilItem(id, ({ phase }) => phase === 'active');
    write('.codestable/goals/2026-01-04-deep/state.yaml', 'status: done\n');
    await untilItem(id, ({ phase }) => phase === 'done');
    remove('.codestable/goals');
    await untilGone(id);
  });

  it('follows unsaved edits, and the disk again once they are thrown away', async () => {
    const id = 'issue/2026-11-18-blank-cover';
    const editor = await vscode.window.showTextDocument(uriOf((await untilItem(id)).at.file));
    const draft = editor.document.positionAt(editor.document.getText().indexOf('draft'));
    await editor.edit((edit) => {
      edit.replace(new vscode.Range(draft, draft.translate(0, 5)), 'dropped');
    });
    assert.equal((await untilItem(id, ({ next }) => next === null)).phase, 'dropped');
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
    assert.equal((await untilItem(id, ({ next }) => next !== null)).phase, 'report');
  });

  it("finds a package's root, but none among dependencies or excluded folders", async () => {
    const { work, projects } = await extension();
    try {
      write('node_modules/other/.codestable/issues/2026-01-03-foreign/report.md', report('draft'));
      write('packages/api/codestable/issues/2026-01-03-nested/report.md', report('draft'));
      await untilItem('issue/2026-01-03-nested');
      assert.deepEqual(rowsAt(work).map(labelOf), ['shelf', 'packages/api']);

      await configure('stablehand.exclude', ['packages/*']);
      await when(projects.onDidChange, () => projects.all.length === 1 && projects.all[0]!.loaded);
      assert.equal(labelOf(rowsAt(work)[0]!), 'Features');
    } finally {
      remove('packages');
      remove('node_modules');
      await configure('stablehand.exclude', undefined);
    }
  });
});
