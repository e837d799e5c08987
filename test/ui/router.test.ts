import assert from 'node:assert/strict';
import type { Locator } from 'playwright-core';
import { temporaryExample } from '../../scripts/lib/temporary';
import { TestProject } from '../support/project';
import { openWorkbench, type Workbench } from './workbench';

const QUESTION = 'What do you want to do?';

describe('the router', () => {
  let project: TestProject;
  let ui: Workbench;

  const ask = async (sentence: string): Promise<void> => {
    await ui.treeRow('Inbox', QUESTION).click();
    await ui.answerInput(QUESTION, sentence);
  };
  const untilFilled = async (field: Locator, text: string): Promise<void> => {
    await field.evaluate(async (input: HTMLInputElement, wanted) => {
      while (input.value !== wanted) await new Promise(requestAnimationFrame);
    }, text);
  };
  const titleField = (): Locator => ui.webview().getByRole('textbox', { name: 'Title', exact: true });

  before(async () => {
    project = new TestProject({}, temporaryExample().path);
    ui = await openWorkbench({ folder: project.folder });
    await ui.showSidebar();
  });
  afterEach(function () {
    return ui.keepFailure(this);
  });
  after(() => ui.close());

  it('recommends a feature, names related work, and starts it with the sentence', async () => {
    await ask('Add sharing for reading lists');
    await ui.dialog().filter({ hasText: 'Recommended: Feature' }).getByText('reading-lists').waitFor();
    await ui.screenshot('router-recommendation');
    await ui.dialogButton('Start Feature').click();
    await ui.quickInput().getByPlaceholder('What should it do?').press('Enter');
    await ui.answerInput('Its folder is named', 'share-lists');
    await ui.quickPickRow('A few notes from you').click();
    await ui.activeTab().filter({ hasText: 'share-lists-intent' }).waitFor();
    assert.equal(project.item('share-lists').title, 'Add sharing for reading lists');
  });

  it('asks whether a thing is broken, and opens the report with the sentence', async () => {
    await ask('改一下罚金的计算方式');
    await ui.dialog().getByText('Is it broken now').waitFor();
    await ui.screenshot('router-question');
    await ui.dialogButton('Something is broken').click();
    await untilFilled(titleField(), '改一下罚金的计算方式');
    await ui.runCommand('View: Close All Editors');
  });

  it('starts another workflow than the one recommended', async () => {
    await ui.runCommand('Stablehand: What Do You Want to Do?');
    await ui.answerInput(QUESTION, 'Save this trick for freezing the clock');
    await ui.dialog().getByText('Recommended: Trick').waitFor();
    await ui.dialogButton('Choose Another').click();
    await ui.quickPickRow('A lesson from what happened').waitFor();
    await ui.screenshot('router-another');
    await ui.quickPickRow('A lesson from what happened').click();
    await untilFilled(titleField(), 'Save this trick for freezing the clock');
    await ui.webview().getByText('-learning-save-this-trick').waitFor();
  });

  it('hands a typo straight to the agent', async () => {
    await ask('改个错别字');
    await ui.dialog().getByText('Recommended: A direct edit').waitFor();
    await ui.dialogButton('Send to Agent').click();
    await ui.toast('is copied').waitFor();
    assert.match(await ui.readClipboard(), /^改个错别字\n\nMake this change directly/);
    await ui.runCommand('Notifications: Clear All Notifications');
    await ui.toast('is copied').waitFor({ state: 'detached' });
  });

  it('has the agent update the document that the person picks', async () => {
    await ask('Refresh the architecture doc');
    await ui.dialogButton('Write or Update It').click();
    await ui.quickPickRow('the agent updates').click();
    await ui.toast('is copied').waitFor();
    assert.match(await ui.readClipboard(), /> Refresh the architecture doc\n[^]*ARCHITECTURE\.md/);
  });

  it('introduces itself when nothing is said', async () => {
    await ask('');
    await ui.dialog().filter({ hasText: 'Where do you want to start?' }).getByText('each gate').waitFor();
    await ui.screenshot('router-introduction');
    await ui.dialogButton('Cancel').click();
  });
});
