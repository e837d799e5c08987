import assert from 'node:assert/strict';
import { createSkeleton } from '../../../../src/workflows/onboarding/skeleton';
import { doc, expectKind, projectWith } from '../../../support/documents';
import { SETTINGS } from '../../../support/project';

describe('the skeleton of a root', () => {
  it('adds only what is missing, and nothing the second time', async () => {
    const project = projectWith('.codestable', { 'attention.md': 'Mine.\n', 'issues/blank.md': doc() });
    await project.perform(createSkeleton('.codestable', SETTINGS));
    assert.equal(project.text('.codestable/attention.md'), 'Mine.\n');
    assert.deepEqual(
      ['features/.gitkeep', 'architecture/ARCHITECTURE.md', 'issues/.gitkeep'].map((path) =>
        project.has(`.codestable/${path}`),
      ),
      [true, true, false],
    );
    assert.deepEqual(
      expectKind(await project.perform(createSkeleton('.codestable', SETTINGS)), 'plan').changes,
      [],
    );
  });
});
