import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { problemsToReview } from '../../../src/guidance/doctor';
import { findRevision, milestonesOf } from '../../../src/guidance/milestones';
import { decide, decisionLabel, revisionPrompt, type Decision } from '../../../src/guidance/review';
import { NodeGit } from '../../../src/system/node-git';
import { addNote, requestChanges } from '../../../src/workflows/review/notes';
import {
  checklist,
  design,
  DESIGN_BODY,
  doc,
  edit,
  expectKind,
  FEATURE,
  pass,
  projectWith,
  ROADMAP,
  roadmapItems,
  standing,
} from '../../support/documents';
import { SETTINGS, TestProject } from '../../support/project';

const DESIGN = `${FEATURE}/export-design.md`;
const CHECKLIST = `${FEATURE}/export-checklist.yaml`;

const reviewed = (project: TestProject, path: string) => ({
  path,
  item: project.index().itemsAt(path)[0],
  settings: SETTINGS,
});

async function decideOn(project: TestProject, path: string, decision: Decision = { answers: {} }) {
  const action = decide(reviewed(project, path), decision);
  return project.apply(action, expectKind(action(project.snapshot()), 'plan'));
}

describe('deciding on a reviewed document', () => {
  const edited = {
    steps: [
      { action: '- a: b # c\n---', exitSignal: '' },
      { action: ' ', exitSignal: 'never' },
    ],
    checks: [{ item: '{no}', source: '范围守护' }],
  };

  it('writes the checklist as the person edited it, in one undoable change', async () => {
    const project = projectWith(FEATURE, { 'export-design.md': design() });
    const before = project.tree();
    await decideOn(project, DESIGN, { answers: {}, checklist: edited });
    const { steps, checks } = parse(project.text(CHECKLIST));
    assert.deepEqual(steps, [{ action: '- a: b # c ---', status: 'pending' }]);
    assert.deepEqual(checks, [{ item: '{no}', source: '范围守护', status: 'pending' }]);
    await project.undo();
    assert.deepEqual(project.tree(), before);
  });

  it('never replaces a checklist, at the first approval or a later one', async () => {
    const progress = checklist(['done', 'pending']);
    const project = projectWith(FEATURE, { 'export-design.md': design(), 'export-checklist.yaml': progress });
    await decideOn(project, DESIGN, { answers: {}, checklist: edited });
    edit(project, DESIGN, 'No PDF', 'PDF too');
    assert.equal(decisionLabel(reviewed(project, DESIGN)), 'Approve again');
    await decideOn(project, DESIGN, { answers: {}, checklist: edited });
    assert.equal(standing(project.item('export')), 'implement agent implement');
    assert.equal(project.text(CHECKLIST), progress);
  });

  for (const [path, before, after] of [
    [
      '.codestable/requirements/lend.md',
      doc('draft'),
      doc('current', undefined, 'last_reviewed: 2026-05-20'),
    ],
    [
      '.codestable/architecture/api/store.md',
      doc('outdated', undefined, 'last_reviewed: 2026-01-01'),
      doc('outdated', undefined, 'last_reviewed: 2026-05-20'),
    ],
    [`${ROADMAP}/sharing-roadmap.md`, doc('active'), doc('active', undefined, 'last_reviewed: 2026-05-20')],
  ] as const) {
    it(`dates ${path}, and binds nothing`, async () => {
      const project = new TestProject({
        [path]: before,
        [`${ROADMAP}/sharing-items.yaml`]: roadmapItems(['a', 'planned']),
      });
      await decideOn(project, path);
      assert.equal(project.text(path), after);
    });
  }

  it("does not pass an item's gate from another of its documents", () => {
    const project = projectWith(FEATURE, { 'export-design.md': design(), 'export-intent.md': doc('draft') });
    expectKind(
      decide(reviewed(project, `${FEATURE}/export-intent.md`), { answers: {} })(project.snapshot()),
      'refusal',
    );
  });

  it('has a prompt for a document that belongs to no item', async () => {
    const path = '.codestable/requirements/lend.md';
    const project = new TestProject({ [path]: doc('draft') });
    await project.perform(addNote(path, { quote: '', line: undefined, text: 'Name a boundary.' }));
    assert.match(
      revisionPrompt(project.snapshot(), reviewed(project, path)),
      /review-notes\/requirements\/lend\.md[^]*Name a boundary/,
    );
  });
});

describe('the problems shown above a document', () => {
  it('are those that the rules find in it', () => {
    const project = projectWith(FEATURE, {
      'export-design.md': design('draft', 'requirement: gone'),
      'export-intent.md': doc('draft', '[x](missing.md)\n'),
    });
    assert.deepEqual(
      problemsToReview(project.snapshot(), DESIGN).map(({ rule, line }) => [rule, line]),
      [['dangling-reference', 6]],
    );
  });
});

describe('the earlier text of a document', () => {
  const earlier = (project: TestProject, path = DESIGN) => {
    const snapshot = project.snapshot();
    return Promise.all(
      milestonesOf(snapshot, snapshot.source(path)).map(async ({ kind, revision }) => [
        kind,
        (await findRevision(project, new NodeGit(project.folder), path, revision))?.trim(),
      ]),
    );
  };
  const forget = (project: TestProject) => {
    rmSync(join(project.folder, '.stablehand'), { recursive: true });
  };

  it('is kept at a request, and no longer compared once the revision is approved', async () => {
    const project = projectWith(FEATURE, { 'export-design.md': design() });
    await project.perform(addNote(DESIGN, { quote: '', line: undefined, text: 'More.' }));
    await project.perform(requestChanges(DESIGN));
    assert.deepEqual(await earlier(project), []);
    edit(project, DESIGN, 'No PDF', 'PDF too');
    assert.deepEqual(await earlier(project), [['request', DESIGN_BODY.trim()]]);
    await pass(project, 'export');
    assert.deepEqual(await earlier(project), []);
  });

  it('is kept at an approval, and is missing rather than wrong when it is lost', async () => {
    const project = projectWith(FEATURE, { 'export-design.md': design() });
    await pass(project, 'export');
    edit(project, DESIGN, 'No PDF', 'PDF too');
    assert.deepEqual(await earlier(project), [['approval', DESIGN_BODY.trim()]]);
    project.put({ [`.stablehand/revisions/${/sha256:(\w+)/.exec(project.text(DESIGN))![1]!}`]: 'Forged' });
    assert.deepEqual(await earlier(project), [['approval', undefined]]);
  });

  it('comes from git, through later commits and a rename', async () => {
    const project = projectWith(FEATURE, { 'export-design.md': design() });
    await pass(project, 'export');
    forget(project.commitAll());
    edit(project, DESIGN, 'No PDF', 'PDF too');
    project.git('mv', DESIGN, `${FEATURE}/design.md`);
    project.git('commit', '--quiet', '--all', '--message=Move');
    assert.deepEqual(await earlier(project, `${FEATURE}/design.md`), [['approval', DESIGN_BODY.trim()]]);
  });
});
