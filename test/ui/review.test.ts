import assert from 'node:assert/strict';
import { temporaryExample } from '../../scripts/lib/temporary';
import { edit } from '../support/documents';
import { TestProject } from '../support/project';
import { openWorkbench, type Workbench } from './workbench';

const UNIT = 'features/2026-11-12-due-reminders';
const DESIGN = `.codestable/${UNIT}/due-reminders-design.md`;
const CHECKLIST = `.codestable/${UNIT}/due-reminders-checklist.yaml`;
const NOTES = `.codestable/review-notes/${UNIT}/due-reminders-design.md`;

const HOSTILE = `---
status: draft
summary: <img src=x onerror="document.title='run'">
---

<script>document.title = 'run'</script>

[one](javascript:alert(1)) [two](command:workbench.action.quit) ![three](https://example.invalid/a.png)

![local](dot.svg) See \`src/loans.mjs:10\`.

\`\`\`mermaid
flowchart LR
  a --> --> ]
\`\`\`
`;

describe('reviewing a design', () => {
  let project: TestProject;
  let ui: Workbench;
  const button = (name: string | RegExp) => ui.webview().getByRole('button', { name });
  const inPage = (selector: string, hasText?: string) => ui.webview().locator(selector, { hasText });
  const inboxRow = (reason: string) => ui.treeRow('Inbox', 'Remind borrowers').filter({ hasText: reason });

  before(async () => {
    project = new TestProject(
      {
        '.codestable/requirements/hostile.md': HOSTILE,
        '.codestable/requirements/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
      },
      temporaryExample().path,
    );
    ui = await openWorkbench({ folder: project.folder, viewport: { width: 1300, height: 1300 } });
    await ui.showSidebar();
  });
  afterEach(function () {
    return ui.keepFailure(this);
  });
  after(() => ui.close());

  it('takes a note on selected words, and hands it to the agent', async () => {
    await inboxRow('Approve design').getByText('Remind borrowers').click();
    await inPage('.essentials', 'No fine is calculated').waitFor();
    await inPage('.markdown p', 'Paper is the only channel').evaluate(({ firstChild: text }) => {
      const start = text!.textContent!.indexOf('Paper');
      getSelection()!.setBaseAndExtent(text!, start, text!, start + 'Paper is the only channel'.length);
    });
    await button(/^Add Note$/).click();
    await ui.webview().getByRole('textbox', { name: 'Your note' }).fill('为什么不发邮件？\n---');
    await button('Request changes').click();

    await inboxRow('You asked for changes').waitFor();
    await ui.toast('is copied').waitFor();
    assert.match(
      project.text(NOTES),
      /changes_requested_at: sha256:[^]*> Paper is the only channel\n\n {2}为什么不发邮件？/,
    );
    assert.ok((await ui.readClipboard()).includes(NOTES));
  });

  it('follows an outside edit, keeping its place and a half-written note', async () => {
    await inPage('.code[data-language=mermaid]').scrollIntoViewIfNeeded();
    await inPage('.diagram svg', 'Group by card').waitFor();
    await inPage('.markdown p', 'If printing fails').hover();
    await button('Add a note on: If printing fails').focus();
    await ui.page.keyboard.press('ArrowDown');
    await button('Add a note on: 2.3 Mount points').press('Enter');
    const field = ui.webview().getByRole('textbox', { name: 'Your note' });
    await field.pressSequentially('Half');
    const before = await field.boundingBox();

    edit(
      project,
      DESIGN,
      /Paper is the only channel([^]*)## 2\. Types/,
      'Paper is the first channel$1A new paragraph.\n\n## 2. Types',
    );
    await inboxRow('revised after your notes').waitFor();
    await inPage('.changes-bar', '2 passages differ').waitFor();
    await ui.page.keyboard.type(' written');
    assert.equal(await field.inputValue(), 'Half written');
    assert.ok(Math.abs((await field.boundingBox())!.y - before!.y) < 2, 'The page moved.');
  });

  it('shows the change beside the earlier note, and refuses approval until it is seen', async () => {
    assert.deepEqual(await inPage('.edited :is(del, ins)').allTextContents(), ['only', 'first']);
    await inPage('.edited + .note-slot', 'Passage reworded').waitFor();
    await inPage('p.added', 'A new paragraph').waitFor();
    await button('Approve design').click();
    await inPage('dialog', 'Look at the changes first').waitFor();
    assert.equal(await button(/^Approve$/).isDisabled(), true);
    await button('Show the changes').click();
    await button('Next change').click();
    await button('I have seen the changes').click();
    await inPage('.changes-bar', 'Revised since your notes').waitFor();
    await ui.inspectPage('review');
  });

  it('keeps the half-written note through a reload of the window', async () => {
    await ui.reloadWindow();
    const composer = inPage('h3:text("2.3 Mount points") + .note-slot');
    assert.equal(await composer.getByRole('textbox').inputValue({ timeout: 60_000 }), 'Half written');
    await composer.getByRole('button', { name: 'Cancel' }).click();
  });

  it('approves with an edited checklist', async () => {
    await button('Resolve note').click();
    await inPage('.note.resolved').waitFor();
    await button('Approve design').click();
    await ui.webview().getByRole('textbox', { name: 'Step 1', exact: true }).fill('Pick: the loans # due');
    await button('Remove step 4').click();
    await inPage('dialog', 'steps: 3').waitFor();
    await ui.inspectPage('approve');
    await button(/^Approve$/).click();

    await inboxRow('3 steps remain').waitFor();
    assert.match(project.text(CHECKLIST), /action: "Pick: the loans # due"/);
    assert.equal(project.item('roadmap-item/lending/due-reminders').phase, 'in-progress');
  });

  it('brings a later edit back to the Inbox, and keeps the progress when it is approved again', async () => {
    edit(project, CHECKLIST, 'pending', 'done');
    edit(project, DESIGN, '- No fine is calculated or mentioned.\n', '');
    await inboxRow('changed since approval').waitFor();
    await inPage('.changes-bar', '1 passage differs').waitFor();
    await button('I have seen the changes').click();
    await inPage('.changes-bar', 'Changed since approval').waitFor();
    await inPage('li.removed', 'No fine is calculated').waitFor();

    await button('Approve again').click();
    await inPage('.differences', 'No fine is calculated').waitFor();
    await button(/^Approve$/).click();
    await inboxRow('2 steps remain').waitFor();
  });

  it('shows notes as comment threads in the Markdown editor, and takes new ones there', async () => {
    project.put({ [NOTES]: project.text(NOTES).replace('- [x]', '- [ ]') });
    await ui.openFile(DESIGN);
    const thread = ui.page.locator('.review-widget', { hasText: '为什么不发邮件' });
    await thread.getByRole('button', { name: 'Resolve Note' }).click();
    await thread.waitFor({ state: 'hidden' });
    assert.match(project.text(NOTES), /- \[x\]/);

    await ui.page.locator('.view-line', { hasText: 'Slip' }).first().click();
    await ui.runCommand('Comments: Add Comment on Current Selection');
    await ui.page.locator('.review-widget .monaco-editor.focused').waitFor();
    await ui.page.keyboard.insertText('Call it a notice.');
    await ui.page.locator('.review-widget').getByRole('button', { name: 'Add Note' }).click();
    await ui.page.locator('.review-widget .comment-body', { hasText: 'Call it a notice.' }).waitFor();
    await ui.screenshot('threads');
    assert.match(
      project.text(NOTES),
      /Terms \(line \d+\)\n {2}> Slip: the printed reminder.*\n\n {2}Call it a notice\./,
    );
  });

  it("leaves a document's scripts and unsafe links as text, and opens its code references", async () => {
    await ui.runCommand('View: Close All Editors');
    await ui.openFile('hostile.md');
    await ui.page.locator('.editor-actions').getByRole('button', { name: 'Review', exact: true }).click();
    await inPage('.diagram-fault + pre', 'a --> --> ]').waitFor();
    await inPage('h1', '<img src=x').waitFor();
    await inPage('.markdown p', "<script>document.title = 'run'</script>").waitFor();
    assert.deepEqual(await inPage('.markdown a').allTextContents(), ['three', 'src/loans.mjs:10']);
    assert.equal(
      await inPage('img').evaluate((image: HTMLImageElement) =>
        image.decode().then(() => image.naturalWidth),
      ),
      9,
    );

    await inPage('.markdown a', 'loans.mjs').click();
    await ui.activeTab().filter({ hasText: 'loans.mjs' }).waitFor();
    await ui.statusBarItem('Ln 10,').waitFor();
  });
});
