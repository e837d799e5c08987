import assert from 'node:assert/strict';
import { opinionPrompt, workFor } from '../../../../src/guidance/prompt/item';
import { design, doc, FEATURE } from '../../../support/documents';
import { TestProject } from '../../../support/project';

const FINDING = '.codestable/audits/2026-05-04-auth/finding-01.md';

describe("the prompt for an item that is not the agent's", () => {
  let project: TestProject;
  before(() => {
    project = new TestProject({
      [`${FEATURE}/export-design.md`]: design('draft'),
      [FINDING]: doc('open', '# Weak token\n'),
    });
  });

  it('asks for an opinion, and forbids changes', () => {
    const promptOf = (id: string) => opinionPrompt(project.snapshot(), project.item(id));
    assert.match(promptOf('export'), /export-design\.md[^]*mine: Approve design[^]*Change no file/);
    assert.match(promptOf('finding/2026-05-04-auth/finding-01'), /finding-01\.md[^]*whether it holds/);
  });

  it('gives way to the work that a finding became, in its own root', () => {
    const work = project.item('export');
    const finding = { ...project.item('finding/2026-05-04-auth/finding-01'), links: [work.id] };
    assert.equal(workFor(finding, [work]), work);
    assert.equal(workFor(finding, [{ ...work, root: 'easysdd' }]), finding);
  });
});
