import assert from 'node:assert/strict';
import { json, run, succeed } from './run';
import { checklist, design, doc, edit, FEATURE, ISSUE, projectWith, report } from '../../support/documents';
import { TestProject } from '../../support/project';

describe('the commands that change files', () => {
  const path = `${FEATURE}/checklist.yaml`;
  const inProgress = (): TestProject =>
    projectWith(
      FEATURE,
      { 'design.md': design('approved'), 'checklist.yaml': checklist(['pending', 'pending'], ['pending']) },
      { [`${ISSUE}/report.md`]: report(), '.codestable/features/tags/intent.md': doc() },
    );

  it('mark the Nth step and check', () => {
    const project = inProgress();
    succeed(project, 'step', 'export', '2', 'done');
    succeed(project, 'check', 'export', '1', 'failed');
    assert.equal(project.text(path), checklist(['pending', 'done'], ['failed']));
  });

  it('refuse a number past the end', () => {
    const { status, stderr } = run(inProgress(), ['step', 'export', '3', 'done']);
    assert.deepEqual([status, stderr], [1, `${path}:1: There is no step 3; the checklist has 2.\n`]);
  });

  for (const command of [
    'new issue blank --summary Blank',
    'advance crash --yes',
    'step export 1 done',
    'draft tags',
    'drop export --reason Late',
  ]) {
    it(`only plan "${command}" with --dry-run, and undo it once applied`, () => {
      const project = inProgress();
      const before = project.tree();
      const planned = json(project, ...command.split(' '), '--dry-run');
      assert.deepEqual(
        [planned.result, project.tree(), project.has('.stablehand')],
        ['planned', before, false],
      );

      assert.deepEqual(json(project, ...command.split(' ')), { ...planned, result: 'applied' });
      assert.notDeepEqual(project.tree(), before);
      succeed(project, 'undo');
      assert.deepEqual(project.tree(), before);
    });
  }

  it('refuse to undo over a later edit', () => {
    const project = inProgress();
    succeed(project, 'step', 'export', '1', 'done');
    edit(project, path, 'Step 2', 'Last step');
    const { status, stderr } = run(project, ['undo']);
    assert.equal(status, 1);
    assert.match(stderr, /checklist\.yaml has changed since/);
  });
});
