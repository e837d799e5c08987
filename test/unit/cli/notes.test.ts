import assert from 'node:assert/strict';
import { design, FEATURE, projectWith, standing } from '../../support/documents';
import { json, run, succeed } from './run';

describe('stablehand review-notes', () => {
  it('adds a note, requests changes, and resolves the note', () => {
    const project = projectWith(FEATURE, { 'export-design.md': design() });
    succeed(project, 'review-notes', 'add', 'export', 'Why not?', '--quote', 'No PDF');
    assert.match(run(project, ['review-notes', 'request', 'export']).stderr, /Non-goals: Why not\?/);
    assert.equal(standing(project.item('export')), 'design agent revise');

    succeed(project, 'review-notes', 'resolve', `${FEATURE}/export-design.md`, '1');
    assert.deepEqual(json(project, 'review-notes', 'list', 'export').notes, [
      {
        number: 1,
        section: 'Non-goals',
        quote: 'No PDF',
        text: 'Why not?',
        resolved: true,
        line: 20,
        outdated: false,
      },
    ]);
  });

  it('refuses a quote that the document does not have', () => {
    const project = projectWith(FEATURE, { 'export-design.md': design() });
    const { status, stderr } = run(project, ['review-notes', 'add', 'export', 'Why?', '--quote', 'Bananas']);
    assert.equal(status, 1);
    assert.match(stderr, /no such passage/);
  });
});
