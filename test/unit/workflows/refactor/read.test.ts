import assert from 'node:assert/strict';
import {
  checklist,
  doc,
  edit,
  EMPTY_TEMPLATE,
  itReads,
  pass,
  projectWith,
  standing,
} from '../../../support/documents';

describe('the phase of a refactor', () => {
  const folder = '.codestable/refactors/2026-05-04-split';
  const approved = { 'refactor-design.md': doc('approved') };
  itReads(folder, [
    ['an empty scan', { 'scan.md': EMPTY_TEMPLATE }, 'scan agent scan'],
    [
      'a scan with entries',
      { 'scan.md': doc('pending-user-selection', '### [1] Split\n') },
      'scan person select',
    ],
    ['a reviewed scan', { 'scan.md': doc('user-reviewed') }, 'scan agent design'],
    ['a draft design', { 'refactor-design.md': doc('draft') }, 'design person approve'],
    ['an approved design', approved, 'apply agent apply'],
    [
      'notes while a step is open',
      { ...approved, 'checklist.yaml': checklist(['pending']), 'apply-notes.md': doc() },
      'apply agent apply',
    ],
    ['all steps done', { ...approved, 'checklist.yaml': checklist(['done']) }, 'done'],
    ['only a closing note', { 'refactor-note.md': doc() }, 'done'],
    ['a cancelled design', { 'refactor-design.md': doc('cancelled') }, 'dropped'],
  ]);

  it('goes to apply at approval, and back to the person when the design changes', async () => {
    const project = projectWith(folder, { 'refactor-design.md': doc('draft') });
    await pass(project, 'split');
    assert.equal(standing(project.item('split')), 'apply agent apply');
    edit(project, `${folder}/refactor-design.md`, 'Some', 'Other');
    assert.equal(standing(project.item('split')), 'apply person reapprove');
  });
});
