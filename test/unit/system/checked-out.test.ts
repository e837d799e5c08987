import assert from 'node:assert/strict';
import { join } from 'node:path';
import { checkedOut } from '../../../src/system/checked-out';
import { TestProject } from '../../support/project';

describe('what is checked out', () => {
  it('changes with the branch and not with a commit, also below the top and in a worktree', () => {
    const project = new TestProject({ 'app/a.txt': '' }).commitAll();
    const before = checkedOut(project.folder);
    project.git('commit', '--quiet', '--allow-empty', '--message=More');
    assert.equal(checkedOut(project.folder), before);
    project.git('switch', '--quiet', '--create', 'other');
    assert.equal(checkedOut(join(project.folder, 'app')), 'ref: refs/heads/other');
    project.git('worktree', 'add', '--quiet', 'side');
    assert.equal(checkedOut(join(project.folder, 'side')), 'ref: refs/heads/side');
  });
});
