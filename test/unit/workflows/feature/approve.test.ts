import assert from 'node:assert/strict';
import { bodyRevision } from '../../../../src/text/digest';
import {
  adviceAt,
  checklist,
  design,
  DESIGN_BODY,
  doc,
  FEATURE,
  lines,
  pass,
  projectWith,
  standing,
} from '../../../support/documents';
import { TestProject } from '../../../support/project';

describe('approving a design', () => {
  const path = `${FEATURE}/export-design.md`;
  const checklistPath = `${FEATURE}/export-checklist.yaml`;

  it('changes the status, adds a digest, and keeps every other byte', async () => {
    const asWritten = (text: string): Buffer =>
      Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    const project = new TestProject({ [path]: asWritten(design('draft # mine')) });
    await pass(project, 'export');
    assert.deepEqual(
      project.bytes(path),
      asWritten(design('approved # mine', `approved_revision: ${bodyRevision(DESIGN_BODY)}`)),
    );
    assert.equal(standing(project.item('export')), 'implement agent implement');
  });

  it("writes the checklist in the design's own words", async () => {
    const project = new TestProject({
      [path]: doc('draft', '## Non-goals\n- no\n## Steps\n1. Read: all #1; exit signal: `ok`\n2. Print\n'),
    });
    await pass(project, 'export');
    assert.equal(
      project.text(checklistPath),
      lines(
        'feature: 2026-05-01-export',
        'created: 2026-05-20',
        '',
        'steps:',
        '  - action: "Read: all #1"',
        '    exit_signal: "`ok`"',
        '    status: pending',
        '  - action: Print',
        '    status: pending',
        '',
        'checks:',
        '  - item: "no"',
        '    source: non-goal',
        '    status: pending',
      ),
    );
  });

  it('names the sources in Chinese for a Chinese design', async () => {
    const project = new TestProject({ [path]: '## 明确不做\n- 不分页\n## 推进策略\n1. 解析\n' });
    await pass(project, 'export');
    assert.match(project.text(checklistPath), /item: 不分页\n {4}source: 范围守护/);
    assert.equal(standing(project.item('export')), 'implement agent implement');
  });

  it('leaves a checklist that exists', async () => {
    const project = new TestProject({ [path]: design(), [checklistPath]: checklist(['pending']) });
    assert.deepEqual(
      (await pass(project, 'export')).changes.map((change) => change.path),
      [path],
    );
  });

  it('says so when it finds no steps to make a checklist of', async () => {
    const project = new TestProject({ [path]: doc('draft') });
    assert.match((await pass(project, 'export')).gate!.advice.at(-1)!, /^No checklist is created/);
    assert.equal(project.has(checklistPath), false);
  });

  for (const [situation, files, warned] of [
    ['an older root', {}, false],
    ['a v1 design', { 'design.md': design('draft', 'execution_lane: standard') }, true],
    ['a review without a verdict', { 'design-review.md': doc() }, true],
    ['a passed review', { 'design-review.md': doc('passed') }, false],
  ] as const) {
    it(`${warned ? 'warns' : 'does not warn'} of a missing design review with ${situation}`, () => {
      const advice = adviceAt(projectWith(FEATURE, { 'design.md': design(), ...files }), 'export');
      assert.equal(advice?.join().includes('no passed design review'), warned);
    });
  }
});
