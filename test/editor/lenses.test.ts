import assert from 'node:assert/strict';
import iconv from 'iconv-lite';
import * as vscode from 'vscode';
import {
  addFeature,
  bytesOf,
  cleanUp,
  clickLens,
  configure,
  lensesOf,
  run,
  untilItem,
  uriOf,
  when,
  write,
} from './support';

const CHECKLIST = [
  '# 清单   ',
  'steps:',
  '  -   action: 读取文件   # first',
  '      status: pending',
  '  -   action: 写入文件',
  '      status: pending',
  'checks:',
  '  -   item: 不丢数据',
  '      status: pending',
].join('\r\n');
const FIRST_DONE = CHECKLIST.replace('pending', 'done');

async function titlesByLine(path: string) {
  return (await lensesOf(path)).map(
    ({ range, command }) => `${range.start.line + 1} ${command!.title.replace(/^\$\(.*\)\s/, '')}`,
  );
}

describe('lenses', () => {
  afterEach(cleanUp);

  it('stand above the checklist, each step and each check', async () => {
    const { checklist } = await addFeature(FIRST_DONE);
    assert.deepEqual(await titlesByLine(checklist), [
      '1 1/2 steps · 0/1 checks',
      '1 Open design',
      '1 Send to agent: Implement',
      '3 Reopen',
      '5 Mark done',
      '5 Send to agent',
      '8 Pass',
      '8 Fail',
      '8 Reset',
    ]);
  });

  for (const [path, title] of [
    ['features/2026-11-12-due-reminders/due-reminders-design.md', '1 Approve design'],
    ['issues/2026-11-18-blank-cover/blank-cover-report.md', '1 Confirm report'],
    ['issues/2026-11-10-due-date-off-by-one/due-date-off-by-one-analysis.md', '1 Choose a plan'],
  ] as const) {
    it(`offer the gate "${title.slice(2)}" on its document`, async () => {
      assert.deepEqual((await titlesByLine(`.codestable/${path}`)).slice(0, 2), ['1 Review', title]);
    });
  }

  it('change one word and nothing else, although the editor formats on save', async () => {
    const formatter = vscode.languages.registerDocumentFormattingEditProvider('yaml', {
      provideDocumentFormattingEdits: () => [
        vscode.TextEdit.insert(new vscode.Position(0, 0), '# formatted\n'),
      ],
    });
    await configure('editor.formatOnSave', true);
    await configure('files.trimTrailingWhitespace', true);
    try {
      const { checklist } = await addFeature(CHECKLIST);
      const editor = await vscode.window.showTextDocument(uriOf(checklist));
      await clickLens(checklist, 'Mark done');
      assert.equal(bytesOf(checklist).toString(), FIRST_DONE);
      await clickLens(checklist, 'Reopen');
      assert.equal(bytesOf(checklist).toString(), CHECKLIST);

      // The editor's own save does format, so the settings were in force.
      await vscode.commands.executeCommand('workbench.action.files.revert');
      await editor.edit((edit) => {
        edit.insert(new vscode.Position(1, 0), '\n');
      });
      await vscode.commands.executeCommand('workbench.action.files.save');
      assert.match(bytesOf(checklist).toString(), /^# formatted/);
    } finally {
      formatter.dispose();
      await configure('editor.formatOnSave', undefined);
      await configure('files.trimTrailingWhitespace', undefined);
    }
  });

  it('open a GBK file as GBK, and leave it so', async () => {
    const { checklist, design } = await addFeature(iconv.encode(CHECKLIST, 'gbk'));
    await clickLens(design, 'Open checklist');
    assert.equal(vscode.window.activeTextEditor?.document.getText(), CHECKLIST);
    await clickLens(checklist, 'Mark done');
    assert.deepEqual(bytesOf(checklist), iconv.encode(FIRST_DONE, 'gbk'));
    await clickLens(checklist, 'Reopen');
    assert.deepEqual(bytesOf(checklist), iconv.encode(CHECKLIST, 'gbk'));
  });

  it('change a file with unsaved edits in its buffer, and leave it unsaved', async () => {
    const { checklist, id } = await addFeature(CHECKLIST);
    const editor = await vscode.window.showTextDocument(uriOf(checklist));
    await editor.edit((edit) => {
      edit.insert(new vscode.Position(2, 0), '  - {action: typed, status: done}\r\n');
    });
    await untilItem(id, ({ steps }) => steps?.total === 3);

    await clickLens(checklist, 'Mark done');
    assert.match(editor.document.getText(), /typed.*\r\n.*读取文件.*\r\n +status: done/);
    assert.equal(editor.document.isDirty, true);
    assert.equal(bytesOf(checklist).toString(), CHECKLIST);

    await vscode.commands.executeCommand('stablehand.undo');
    assert.match(editor.document.getText(), /typed.*\r\n.*读取文件.*\r\n +status: pending/);
  });

  it('mark the step that they were drawn for after its lines have moved', async () => {
    const { checklist } = await addFeature(CHECKLIST);
    const drawn = (await lensesOf(checklist)).find(({ command }) => command?.title === 'Mark done');
    const withNewStep = (text: string) =>
      text.replace('steps:', 'steps:\r\n  -   action: 新的一步\r\n      status: pending');
    write(checklist, withNewStep(CHECKLIST));
    await run(drawn?.command);
    assert.equal(bytesOf(checklist).toString(), withNewStep(FIRST_DONE));
  });

  it('show their change in the open editor', async () => {
    const { checklist } = await addFeature(CHECKLIST);
    const { document } = await vscode.window.showTextDocument(uriOf(checklist));
    await clickLens(checklist, 'Fail');
    await when(vscode.workspace.onDidChangeTextDocument, () => document.getText().endsWith('failed'));
    assert.equal(document.isDirty, false);
  });
});
