import assert from 'node:assert/strict';
import { addNote, requestChanges, withdrawRequest } from '../../../../src/workflows/review/notes';
import {
  analysisBody,
  design,
  doc,
  edit,
  expectKind,
  FEATURE,
  ISSUE,
  preview,
  projectWith,
  report,
  standing,
} from '../../../support/documents';
import type { TestProject } from '../../../support/project';

const DESIGN = `${FEATURE}/export-design.md`;

async function sendBack(project: TestProject, path: string) {
  await project.perform(addNote(path, { quote: '', line: undefined, text: 'Say more about errors.' }));
  return expectKind(await project.perform(requestChanges(path)), 'plan');
}

describe('requesting changes', () => {
  it("makes it the agent's turn until the body changes", async () => {
    const project = projectWith(FEATURE, { 'export-design.md': design() });
    await sendBack(project, DESIGN);
    assert.equal(standing(project.item('export')), 'design agent revise');
    const { prompt } = expectKind(preview(project, 'export'), 'hand-off');
    assert.match(
      prompt,
      /review-notes\/features\/2026-05-01-export\/export-design\.md[^]*Say more about errors/,
    );

    edit(project, DESIGN, 'tags: [csv]', 'tags: [csv, more]');
    project.put({ [DESIGN]: project.text(DESIGN).replaceAll('\n', ' \r\n') });
    assert.equal(standing(project.item('export')), 'design agent revise');

    edit(project, DESIGN, 'No PDF', 'No PDF or HTML');
    assert.equal(standing(project.item('export')), 'design person approve');
    assert.equal(project.item('export').next?.reason, 'It was revised after your notes');
  });

  it('shows in an index that was loaded before, and can be withdrawn', async () => {
    const project = projectWith(ISSUE, {
      'report.md': report('confirmed'),
      'analysis.md': doc('draft', analysisBody()),
    });
    const index = project.index();
    await sendBack(project, `${ISSUE}/analysis.md`);
    index.invalidate('.codestable/review-notes');
    assert.equal(standing(index.load().items[0]!), 'analyze agent revise');

    for (const { path } of expectKind(await project.perform(withdrawRequest(`${ISSUE}/analysis.md`)), 'plan')
      .changes)
      index.invalidate(path);
    assert.equal(standing(index.load().items[0]!), 'analyze person choose-plan');
  });

  it('works for an issue that is one file', async () => {
    const project = projectWith('.codestable/issues', { 'crash.md': report() });
    await sendBack(project, '.codestable/issues/crash.md');
    assert.equal(standing(project.item('crash')), 'report agent revise');
  });

  it('needs an open note', async () => {
    const project = projectWith(FEATURE, { 'export-design.md': design() });
    assert.match(
      expectKind(await project.perform(requestChanges(DESIGN)), 'refusal').message,
      /Write a note first/,
    );
  });
});
