import assert from 'node:assert/strict';
import { usualForm } from '../../../../src/workflows/epic/form';
import { doc, projectWith } from '../../../support/documents';
import type { Tree } from '../../../support/project';

describe('the form of new work', () => {
  const unit = { 'features/2026-05-01-export/export-design.md': doc('approved') };
  const cases: readonly (readonly [string, Tree, string | undefined])[] = [
    ['only folders', unit, undefined],
    ['only notes', { 'work/feat-a.md': doc('done') }, 'note'],
    ['an emptied work folder', { 'work/.gitkeep': '', 'features/.gitkeep': '' }, 'note'],
    ['an unused work folder', { ...unit, 'work/.gitkeep': '' }, 'folder'],
    ['a newer note', { ...unit, 'work/feat-a.md': doc('done', '', 'created: 2026-06-01') }, 'note'],
    ['an older note', { ...unit, 'work/feat-a.md': doc('active', '', 'created: 2026-04-01') }, 'folder'],
    ['an open note without a date', { ...unit, 'work/feat-a.md': doc() }, 'note'],
    ['a newer lesson', { ...unit, 'lessons/2026-06-01-retry.md': doc() }, 'note'],
  ];
  for (const [situation, files, form] of cases) {
    it(`is ${form ?? 'not in question'} with ${situation}`, () => {
      assert.equal(usualForm(projectWith('.codestable', files).snapshot(), '.codestable')?.form, form);
    });
  }
});
