import assert from 'node:assert/strict';
import { conditionsOf } from '../../../src/guidance/conditions';
import { design, doc, FEATURE, ISSUE, projectWith, REPORT_BODY } from '../../support/documents';
import { SETTINGS, TestProject } from '../../support/project';

describe('the conditions of a gate', () => {
  const conditions = (project: TestProject, id: string): unknown =>
    conditionsOf(project.snapshot(), project.item(id), SETTINGS);

  it('are advice, found past any question', () => {
    assert.deepEqual(conditions(projectWith(ISSUE, { 'report.md': doc('draft', REPORT_BODY) }), 'crash'), [
      { message: 'It has no severity.', blocks: false },
    ]);
  });

  it('block, with a place, while a review is not passed', () => {
    assert.deepEqual(
      conditions(projectWith(FEATURE, { 'design.md': design('approved'), 'qa.md': doc('failed') }), 'export'),
      [
        {
          message: 'A review is not passed: qa.md says "failed".',
          blocks: true,
          file: `${FEATURE}/qa.md`,
          line: 2,
        },
      ],
    );
  });

  it('are none for closed work', () => {
    assert.deepEqual(conditions(projectWith(FEATURE, { 'acceptance.md': doc() }), 'export'), []);
  });
});
