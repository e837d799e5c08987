import assert from 'node:assert/strict';
import { draft } from '../../../../src/guidance/actions';
import { newFeature } from '../../../../src/workflows/feature/create';
import { doc, FEATURE, projectWith, standing } from '../../../support/documents';
import { SETTINGS, TestProject } from '../../../support/project';

describe('starting a feature', () => {
  const input = { root: '.codestable', slug: 'export', summary: 'Export books', settings: SETTINGS };

  it('writes an intent that leaves the design to the agent', async () => {
    const project = new TestProject();
    await project.perform(newFeature({ ...input, document: 'intent' }));
    const [top] = project.text('.codestable/features/2026-05-20-export/export-intent.md').split('\n\n## ');
    assert.equal(
      top,
      '---\ndoc_type: feature-intent\nfeature: 2026-05-20-export\nstatus: draft\nsummary: Export books\n---\n\n# export intent',
    );
    assert.equal(standing(project.item('export')), 'idea agent design');
  });

  for (const language of ['en', 'zh'] as const) {
    it(`writes a design template (${language}) that counts as empty`, async () => {
      const project = new TestProject();
      await project.perform(
        newFeature({ ...input, document: 'design', settings: { ...SETTINGS, language } }),
      );
      assert.equal(standing(project.item('export')), 'design agent design');
    });
  }

  it('carries the summary and the roadmap item from the intent to the design', async () => {
    const project = projectWith(FEATURE, {
      'intent.md': doc('draft', '', 'summary: Export books', 'roadmap: sharing', 'roadmap_item: export'),
    });
    await project.perform(draft(project.item('export'), SETTINGS));
    const { at, title, links } = project.item('export');
    assert.deepEqual(
      [at.file, title, links],
      [`${FEATURE}/design.md`, 'Export books', ['roadmap-item/sharing/export']],
    );
  });
});
