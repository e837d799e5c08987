import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { findRevision, milestonesOf } from '../../../../src/guidance/milestones';
import { decisionLabel } from '../../../../src/guidance/review';
import { NodeGit } from '../../../../src/system/node-git';
import { doc, edit, expectKind, lines, pass, preview, standing } from '../../../support/documents';
import { SETTINGS, TestProject } from '../../../support/project';

const EPIC = '.codestable/epics/sync.md';
const WORK = '.codestable/work/epic-sync.md';
const BODY = lines(
  '# 同步',
  '',
  '## 子项契约',
  '',
  '- ITEM-1 先做',
  '',
  '### ITEM-1：推送',
  '',
  '- ITEM-2：拉取',
);
const PLANNING = ['phase: planning # kept', 'approved_revision: pending', 'blocked_by: owner-confirmation'];

const shasum = (bytes: Buffer): string => createHash('sha256').update(bytes).digest('hex');
const stands = (project: TestProject): string => standing(project.item('epic/sync'));

async function approvedText(project: TestProject, git?: NodeGit): Promise<string | undefined> {
  const snapshot = project.snapshot();
  const [milestone] = milestonesOf(snapshot, snapshot.source(EPIC), project.item('epic/sync'));
  assert.equal(milestone?.kind, 'approval');
  return findRevision(project, git, EPIC, milestone.revision);
}

describe("an epic's gates", () => {
  const proposed = doc('proposed', BODY);
  for (const [form, content] of Object.entries({
    'UTF-8': proposed,
    'a byte-order mark and CRLF': `\uFEFF${proposed.replaceAll('\n', '\r\n')}`,
    'UTF-16': Buffer.from(`\uFEFF${proposed}`, 'utf16le'),
  })) {
    it(`records the SHA-256 of the active file, and keeps its text, in ${form}`, async () => {
      const project = new TestProject({
        [EPIC]: content,
        [WORK]: doc(undefined, '- [ ] ITEM-1\n', ...PLANNING),
      });
      assert.equal(
        decisionLabel({ path: EPIC, item: project.item('epic/sync'), settings: SETTINGS }),
        'Approve epic',
      );
      await pass(project, 'epic/sync');
      assert.equal(stands(project), 'active agent continue');
      assert.ok(
        project.text(WORK).includes(`executing # kept\napproved_revision: ${shasum(project.bytes(EPIC))}\n`),
      );

      const { body } = project.snapshot().source(EPIC);
      project.put({ [EPIC]: doc('active', 'Another text.\n') });
      assert.equal(await approvedText(project), body);
    });
  }

  it('creates a missing work file with each item once, and Undo takes both changes back', async () => {
    const project = new TestProject({ [EPIC]: proposed });
    const before = project.tree();
    await pass(project, 'epic/sync');
    assert.match(
      project.text(WORK),
      /^epic: \.\.\/epics\/sync\.md$[^]*## 子项进度\n\n- \[ \] ITEM-1：推送\n- \[ \] ITEM-2\n\n/m,
    );
    await project.undo();
    assert.deepEqual(project.tree(), before);
  });

  it('notices one more byte, finds the approved text in git, and then changes only the digest', async () => {
    const active = Buffer.from(doc('active', BODY));
    const work = doc(
      undefined,
      '',
      'phase: executing',
      `approved_revision: ${shasum(active)}`,
      'next_action: go',
    );
    const project = new TestProject({ [EPIC]: active, [WORK]: work }).commitAll();
    assert.equal(stands(project), 'active agent continue');
    edit(project, EPIC, /$/, ' ');
    assert.equal(stands(project), 'active person reapprove');
    assert.equal((await approvedText(project, new NodeGit(project.folder)))?.trim(), BODY.trim());

    await pass(project, 'epic/sync');
    assert.equal(project.text(WORK), work.replace(shasum(active), shasum(project.bytes(EPIC))));
    assert.equal(stands(project), 'active agent continue');
  });

  it('leaves a real blocker standing', async () => {
    const work = doc(undefined, '', 'phase: planning', 'blocked_by: a licence');
    const project = new TestProject({ [EPIC]: proposed, [WORK]: work });
    assert.ok((await pass(project, 'epic/sync')).gate?.advice.includes('It stays blocked by a licence'));
    assert.equal(stands(project), 'active person unblock');
  });

  it('accepts only once every item is done', async () => {
    const work = doc(undefined, '- [x] ITEM-1\n- [ ] ITEM-2\n', 'phase: acceptance');
    const project = new TestProject({ [EPIC]: doc('active', BODY), [WORK]: work });
    assert.match(expectKind(preview(project, 'epic/sync'), 'refusal').message, /ITEM-2/);
    edit(project, WORK, '[ ]', '[x]');
    await pass(project, 'epic/sync');
    assert.equal(stands(project), 'accepted');
    assert.ok(project.has(WORK));
  });
});
