import assert from 'node:assert/strict';
import { documentsPrompt, proposeCommit } from '../../../src/guidance/closing';
import { NodeGit } from '../../../src/system/node-git';
import {
  checklist,
  design,
  doc,
  FEATURE,
  pass,
  projectWith,
  ROADMAP,
  roadmapItems,
} from '../../support/documents';

describe('closing work', () => {
  it("proposes a commit of the item's files and the roadmap, apart from the rest", async () => {
    const project = projectWith(
      FEATURE,
      { 'design.md': design('approved'), 'checklist.yaml': checklist(['done']) },
      { [`${ROADMAP}/items.yaml`]: roadmapItems(['x', 'in-progress', 'feature: 2026-05-01-export']) },
    ).commitAll();
    project.put({ [`${FEATURE}-more/intent.md`]: doc() });
    const closing = await pass(project, 'export');
    const { message, own, others } = (await proposeCommit(
      new NodeGit(project.folder),
      project.item('export'),
      closing,
    ))!;
    assert.deepEqual(
      [message, own.toSorted(), others],
      [
        'feat: Export books',
        [`${FEATURE}/acceptance.md`, `${ROADMAP}/items.yaml`],
        [`${FEATURE}-more/intent.md`],
      ],
    );
  });

  it("sends the agent to the feature's own requirement", () => {
    const item = projectWith(FEATURE, { 'design.md': design('approved', 'requirement: backup') }).item(
      'export',
    );
    assert.match(
      documentsPrompt(item),
      /Write to:\n- \.codestable\/requirements\/backup\.md\n- \.codestable\/architecture\/\n$/,
    );
  });
});
