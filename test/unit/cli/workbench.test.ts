import assert from 'node:assert/strict';
import { homeWith, pathWithGh, PushedProject } from '../../support/codesop';
import { TestProject } from '../../support/project';
import { run } from './run';

describe('stablehand workbench', () => {
  let variables: NodeJS.ProcessEnv;
  before(function () {
    // The stand-in for gh is a shell script.
    if (process.platform === 'win32') this.skip();
    variables = { HOME: homeWith('superpowers').folder, PATH: pathWithGh('exit 1') };
  });
  const workbench = (project: TestProject, ...args: string[]) =>
    run(project, ['workbench', ...args], variables);
  const json = (project: TestProject, ...args: string[]) =>
    JSON.parse(workbench(project, ...args, '--json').stdout);

  it('shows a bare folder without writing to it, and creates its documents on request', () => {
    const project = new TestProject();
    const { git, prd, documents, question } = json(project);
    assert.deepEqual([git, prd, documents.drift, typeof question], [null, null, 'unknown', 'string']);
    assert.equal(project.has('.stablehand'), false);
    assert.equal(workbench(project, 'clean-up', '--yes').status, 1);
    workbench(project, 'create-documents');
    assert.deepEqual(json(project).documents.missing, []);
  });

  it('takes a project from its leftovers through a pipeline to the documents gate', () => {
    const project = new PushedProject();
    project.mergeOnOrigin('feat/old');
    const { git } = json(project);
    assert.deepEqual([git.branch, git.orphans, git.pullRequest], ['main', ['feat/old'], 'unknown']);
    assert.match(workbench(project).stdout, /Blocked: 短信签名还在审核/);

    assert.equal(json(project, 'pipeline', 'Fix the crash', '--confirm').pipeline.steps[0].key, 'clean-up');
    assert.match(workbench(project, 'pipeline', 'Add an export', '--confirm').stderr, /--replace/);
    const unconfirmed = workbench(project, 'clean-up');
    assert.match(unconfirmed.stderr, /Delete feat\/old[^]*--yes/);
    assert.deepEqual([unconfirmed.status, project.branches], [1, ['feat/old', 'main']]);
    assert.match(workbench(project, 'clean-up', '--yes').stdout, /Deleted feat\/old \(was \w{7}\)/);
    assert.match(workbench(project, 'next').stdout, /Use the skill superpowers:systematic-debugging\./);

    project.startBranch('fix/crash');
    workbench(project, 'step', '2', 'done');
    assert.match(workbench(project, 'step', '3', 'done').stderr, /Finish the branch[^]*workbench gate/);
    assert.match(workbench(project, 'gate', '--yes').stderr, /needs a reason: PRD\.md\./);
    project.put({ 'answer.txt': '☐ README.md — 未更新：用法没变' });
    workbench(project, 'gate', '--from', 'answer.txt', '--unchanged', 'prd=a=b', '--yes');
    const { verdicts } = json(project).documents.gate;
    assert.deepEqual([verdicts[1].reason, verdicts[2].reason], ['a=b', '用法没变']);
    assert.equal(workbench(project, 'gate', '--updated', 'AGENTS.md').status, 2);
  });
});
