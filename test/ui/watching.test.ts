import { TestProject } from '../support/project';
import { openWorkbench } from './workbench';

const report = (status: string) => `---\nstatus: ${status}\nsummary: It breaks\n---\n\nIt broke twice.\n`;

describe("without the editor's watcher", () => {
  it('follows new and open work', async () => {
    const [old, fresh] = ['01-old', '02-new'].map((name) => `.codestable/issues/2026-01-${name}/report.md`);
    const project = new TestProject({
      '.vscode/settings.json': '{ "files.watcherExclude": { "**": true } }',
      [old!]: report('draft'),
    });
    const ui = await openWorkbench({ folder: project.folder });
    try {
      await ui.showSidebar();
      await ui.treeRow('Inbox', 'Confirm report').waitFor();
      project.put({ [old!]: report('confirmed') });
      await ui.treeRow('Inbox', 'Analyze').waitFor();
      project.put({ [fresh!]: report('draft') });
      await ui.treeRow('Inbox', 'Confirm report').waitFor();
    } finally {
      await ui.close();
    }
  });
});
