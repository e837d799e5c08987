import assert from 'node:assert/strict';
import { join } from 'node:path';
import { TestProject } from '../support/project';
import { openWorkbench, type Workbench } from './workbench';

const report = (summary: string) => `---\nstatus: draft\nsummary: ${summary}\n---\n\nSeen twice.\n`;

describe('finding projects', () => {
  let ui: Workbench;
  afterEach(() => ui.close());

  it('shows every root of every folder, also in Restricted Mode, without being opened first', async () => {
    const project = new TestProject({
      'both.code-workspace': JSON.stringify({ folders: [{ path: 'app' }, { path: 'mono' }] }),
      'app/easysdd/issues/2026-01-01-a/report.md': report('In the app'),
      'mono/packages/db/.codestable/issues/2026-01-01-a/report.md': report('In a package'),
    });
    ui = await openWorkbench({
      workspaceFile: join(project.folder, 'both.code-workspace'),
      restricted: true,
    });
    await ui.statusBarItem('2 decisions').click();
    await ui.treeRow('Work', 'mono/packages/db').waitFor();

    await ui.clickContextMenu(ui.treeRow('Work', 'In a package'), 'Drop');
    await ui.answerInput('Why is it dropped?', 'Not ours');
    await ui.statusBarItem(/1 decision\b/).waitFor();
    assert.match(
      project.text('mono/packages/db/.codestable/issues/2026-01-01-a/report.md'),
      /status: dropped/,
    );
    assert.match(project.text('app/easysdd/issues/2026-01-01-a/report.md'), /status: draft/);
  });
});
