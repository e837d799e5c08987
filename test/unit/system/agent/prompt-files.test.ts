import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { KEPT_PROMPTS, writePromptFile } from '../../../../src/system/agent/prompt-files';
import { TestProject } from '../../../support/project';

describe('prompt files', () => {
  it('hold the prompt under an ASCII name, out of sight of git', async () => {
    const project = new TestProject({ 'a.txt': '' }).commitAll();
    const path = await writePromptFile(project.folder, '导出 "$(x)"');
    assert.match(path, /^\.stablehand\/prompts\/[\da-f-]+\.md$/);
    assert.equal(project.text(path), '导出 "$(x)"');
    assert.equal(project.git('status', '--porcelain'), '');
  });

  it('are pruned, and other files there stay', async () => {
    const project = new TestProject({ '.stablehand/prompts/mine.md': '' });
    for (let count = 0; count < KEPT_PROMPTS + 2; count++)
      assert.ok(project.has(await writePromptFile(project.folder, 'x')));
    assert.equal(readdirSync(join(project.folder, '.stablehand/prompts')).length, KEPT_PROMPTS + 1);
    assert.ok(project.has('.stablehand/prompts/mine.md'));
  });

  for (const link of ['.stablehand', '.stablehand/prompts']) {
    it(`are refused where ${link} is a link`, async () => {
      const [project, outside] = [new TestProject(), new TestProject()];
      mkdirSync(dirname(join(project.folder, link)), { recursive: true });
      symlinkSync(outside.folder, join(project.folder, link), 'junction');
      await assert.rejects(writePromptFile(project.folder, 'x'), /must be a folder/);
      assert.deepEqual(readdirSync(outside.folder), []);
    });
  }
});
