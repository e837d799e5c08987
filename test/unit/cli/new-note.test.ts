import assert from 'node:assert/strict';
import { doc, projectWith } from '../../support/documents';
import { json, run } from './run';

describe('new, in a root that works with notes', () => {
  const withNotes = () => projectWith('.codestable', { 'work/feat-a.md': doc('done', '# 甲\n\n## 目标\n') });

  it("writes a note in the root's language, says so, and never overwrites one", () => {
    const project = withNotes();
    const summary = 'Blank: *popup* # <b>';
    const args = ['new', 'issue', 'popup', '--summary', summary, '--severity', 'P1'];
    assert.match(run(project, args).stderr, /notes in work\/.*--form folder/);
    const { title, severity, problems } = project.item('work/issue-popup');
    assert.deepEqual([title, severity, problems], [summary, 'P1', []]);
    assert.match(project.text('.codestable/work/issue-popup.md'), /## 目标/);
    assert.deepEqual(json(project, 'doctor').problems, []);
    assert.equal(run(project, args).status, 1);
  });

  it('makes a folder when asked for one, or for a design', () => {
    const project = withNotes();
    const planned = (...flags: string[]) =>
      run(project, ['new', 'feature', 'x', '--summary', 'X', '--dry-run', ...flags]);
    assert.match(planned().stdout, /work\/feat-x\.md/);
    assert.match(planned('--form', 'folder').stdout, /x-intent\.md/);
    assert.match(planned('--design').stdout, /x-design\.md/);
    assert.equal(planned('--design', '--form', 'note').status, 2);
  });
});
