import assert from 'node:assert/strict';
import { advance } from '../../../../src/guidance/actions';
import {
  analysisBody,
  checklist,
  design,
  doc,
  edit,
  expectKind,
  FEATURE,
  ISSUE,
  pass,
  projectWith,
  report,
  standing,
} from '../../../support/documents';
import { SETTINGS, TestProject } from '../../../support/project';

describe('an approval', () => {
  const path = `${FEATURE}/design.md`;
  async function approved(): Promise<TestProject> {
    const project = new TestProject({ [path]: design() });
    await pass(project, 'export');
    return project;
  }

  it('waits on the person once the body changes, until it is given again', async () => {
    const project = await approved();
    edit(project, path, 'No PDF', 'No XML');
    assert.equal(standing(project.item('export')), 'implement person reapprove');
    assert.deepEqual(project.item('export').next?.at, { file: path, line: 6 });

    const before = project.text(path);
    await pass(project, 'export');
    assert.equal(standing(project.item('export')), 'implement agent implement');
    assert.equal(project.text(path).replace(/sha256:\w+/, ''), before.replace(/sha256:\w+/, ''));
  });

  for (const [change, from, to] of [
    ['line ends and trailing spaces', /\n/g, ' \r\n'],
    ['the frontmatter', '[csv]', '[csv, files]'],
  ] as const) {
    it(`stands through a change to ${change}`, async () => {
      const project = await approved();
      edit(project, path, from, to);
      assert.equal(standing(project.item('export')), 'implement agent implement');
    });
  }

  it('is not questioned in closed work', async () => {
    const project = await approved();
    edit(project, path, 'No PDF', 'No XML');
    project.put({ [`${FEATURE}/acceptance.md`]: doc('passed') });
    assert.equal(project.item('export').next, null);
  });
});

describe('a gate whose document changes after it was shown', () => {
  for (const [gate, id, folder, name, text, others] of [
    ['approve', 'export', FEATURE, 'design.md', design(), {}],
    [
      'accept',
      'export',
      FEATURE,
      'checklist.yaml',
      checklist(['done'], ['passed']),
      { 'design.md': design('approved') },
    ],
    ['confirm', 'crash', ISSUE, 'report.md', report(), {}],
    ['choose-plan', 'crash', ISSUE, 'analysis.md', doc('draft', analysisBody()), {}],
    ['verify-fix', 'crash', ISSUE, 'fix-note.md', doc('draft'), {}],
  ] as const) {
    it(`refuses ${gate} and writes nothing`, async () => {
      const project = projectWith(folder, { ...others, [name]: text });
      assert.equal(project.item(id).next?.action, gate);
      const action = advance(project.item(id), SETTINGS, { path: 'standard', plan: 'A' });
      const shown = expectKind(action(project.snapshot()), 'plan');
      project.put({ [`${folder}/${name}`]: `${text}# One more thing\n` });
      const before = project.tree();

      assert.match(
        expectKind(await project.apply(action, shown), 'refusal').message,
        /changed after this was shown/,
      );
      assert.deepEqual(project.tree(), before);
    });
  }
});
