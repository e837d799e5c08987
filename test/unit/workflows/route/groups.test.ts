import assert from 'node:assert/strict';
import { advance } from '../../../../src/guidance/actions';
import { approveGroup } from '../../../../src/workflows/route/approve';
import { expectKind } from '../../../support/documents';
import { SETTINGS, TestProject, type Tree } from '../../../support/project';
import { atomicSpec, GROUP, group, MANIFEST, manifest } from '../../../support/route';
import { problemsOf } from '../../rules/support';

const rulesIn = async (files: Tree) => (await problemsOf(new TestProject(files))).map(({ rule }) => rule);

describe('a spec group', () => {
  const states = [
    ['DRAFT', 'PLAN_READY', 'draft', 'spec', 'agent', []],
    ['REVIEWED', 'PLAN_READY', 'approve', 'approve', 'person', []],
    ['APPROVED', 'PLAN_READY', 'implement', 'implement', 'agent', []],
    ['approved', 'ready to merge', 'merge', 'review', 'agent', []],
    ['APPROVED', 'IMPLEMENTING', 'implement', 'implement', 'agent', []],
    ['DRAFT', 'VERIFYING', 'verify', 'unify', 'agent', ['unapproved-spec']],
    ['APPROVED', 'MERGED', 'done', undefined, undefined, []],
    ['APPROVED', 'SHIPPED', 'unknown', 'repair', 'person', ['unknown-phase']],
    ['MAYBE', 'PLAN_READY', 'unknown', 'repair', 'person', ['unknown-phase']],
    ['MAYBE', 'VERIFYING', 'verify', 'unify', 'agent', ['bad-manifest']],
  ] as const;
  for (const [review, work, ...expected] of states) {
    it(`is in the phase ${expected[0]} when ${review} and ${work}`, async () => {
      const { phase, next } = new TestProject(group(review, work)).item('sg-holds');
      assert.deepEqual([phase, next?.action, next?.actor, await rulesIn(group(review, work))], expected);
    });
  }

  it('counts atomic specs in both places, and the flags that apply', () => {
    const convergence = { spec_complete: true, unifier_passed: false, docs_generated: null };
    const { steps, checks, next } = new TestProject(group('APPROVED', 'IMPLEMENTING', { convergence })).item(
      'sg-holds',
    );
    assert.deepEqual(
      [steps, checks],
      [
        { done: 1, total: 2 },
        { passed: 1, failed: 0, total: 2 },
      ],
    );
    assert.equal(next?.reason, 'as-002 is next: 通知下一位读者');
  });

  it('lists the groups of its workstreams, which have gates of their own', async () => {
    const inner = `${GROUP}/ws-mail/manifest.json`;
    const project = new TestProject({
      ...group('APPROVED', 'IMPLEMENTING'),
      [inner]: manifest('REVIEWED', 'PLAN_READY'),
    });
    assert.deepEqual(project.item('spec-group/sg-holds').links, ['spec-group/sg-holds/ws-mail']);
    const action = advance(project.item('ws-mail'), SETTINGS);
    await project.apply(action, expectKind(action(project.snapshot()), 'plan'));
    assert.equal(project.text(inner), manifest('APPROVED', 'PLAN_READY'));
  });

  const problems: readonly (readonly [string, Tree])[] = [
    ['unconverged-merge', group('APPROVED', 'READY_TO_MERGE', { convergence: { all_tests_passing: false } })],
    ['bad-manifest', group('DRAFT', 'PLAN_READY', { id: 'holds-20260518' })],
    ['bad-manifest', group('DRAFT', 'PLAN_READY', { id: 'sg-loans' })],
    ['bad-manifest', group('DRAFT', 'PLAN_READY', { created_at: undefined })],
    ['json-syntax', { [MANIFEST]: manifest('APPROVED', 'MERGED').slice(0, -3) }],
    [
      'conflict-markers',
      { [MANIFEST]: `<<<<<<< ours\n${manifest('DRAFT', 'MERGED')}=======\n>>>>>>> theirs\n` },
    ],
    [
      'encoding',
      { [MANIFEST]: Buffer.from(manifest('DRAFT', 'PLAN_READY', { title: 'Caf\xFF' }), 'latin1') },
    ],
    ['unknown-phase', { [`${GROUP}/spec.md`]: '# Holds\n' }],
    [
      'unexplained-skip',
      {
        [`${GROUP}/spec.md`]: '---\ne2e_skip: true\ne2e_skip_rationale: slow\n---\n',
        [MANIFEST]: manifest('DRAFT', 'PLAN_READY'),
      },
    ],
    [
      'unknown-requirement',
      {
        ...group('DRAFT', 'PLAN_READY'),
        [`${GROUP}/as-003.md`]: atomicSpec('as-003', 'Fines', 'pending', 'REQ-009'),
      },
    ],
  ];
  for (const [index, [rule, files]] of problems.entries()) {
    it(`reports ${rule} (${index})`, async () => {
      assert.deepEqual(await rulesIn(files), [rule]);
    });
  }

  it("shows nothing for another tool's files", async () => {
    const files = {
      [MANIFEST]: '{"name": "holds", "icons": []}',
      '.claude/specs/groups/notes/plan.md': '# Plan\n',
      '.claude/context/archive/chat.md': '# A chat\n',
    };
    assert.deepEqual(new TestProject(files).index().items, []);
    assert.deepEqual(await rulesIn(files), []);
  });
});

describe('approving a spec group', () => {
  const planned = (project: TestProject) => {
    const action = advance(project.item('sg-holds'), SETTINGS);
    return { action, shown: expectKind(action(project.snapshot()), 'plan') };
  };

  it('is a gate that changes one word, and can be undone', async () => {
    const text = `\uFEFF${manifest('REVIEWED', 'PLAN_READY').replaceAll('\n', '\r\n').replace('{', '{ "n":1.0,')}`;
    const project = new TestProject({ ...group('REVIEWED', 'PLAN_READY'), [MANIFEST]: text });
    const { action, shown } = planned(project);
    assert.equal(shown.gate?.verb, 'Approve');
    await project.apply(action, shown);
    assert.equal(project.text(MANIFEST), text.replace('REVIEWED', 'APPROVED'));
    await project.undo();
    assert.equal(project.text(MANIFEST), text);
  });

  it('keeps up the log that a manifest has, also for work that ran ahead', async () => {
    const project = new TestProject(
      group('DRAFT', 'VERIFYING', { updated_by: 'agent', updated_at: '', decision_log: [] }),
    );
    const timestamp = '2026-05-20T01:02:03.000Z';
    await project.perform(approveGroup(project.item('sg-holds'), new Date(timestamp)));
    const decision_log = [{ timestamp, actor: 'user', action: 'approved', details: 'Was DRAFT' }];
    assert.equal(
      project.text(MANIFEST),
      manifest('APPROVED', 'VERIFYING', { updated_by: 'user', updated_at: timestamp, decision_log }),
    );
    assert.match(
      expectKind(await project.perform(approveGroup(project.item('sg-holds'))), 'refusal').message,
      /already/,
    );
  });

  it('warns of an open investigation', () => {
    const project = new TestProject(
      group('REVIEWED', 'PLAN_READY', { convergence: { investigation_converged: false } }),
    );
    assert.match(planned(project).shown.gate!.advice.join(), /investigation/);
  });

  it('is refused if the spec changed after it was shown', async () => {
    const project = new TestProject(group('REVIEWED', 'PLAN_READY'));
    const { action, shown } = planned(project);
    project.put({ [`${GROUP}/spec.md`]: '# Something else\n\nCharge for holds.\n' });
    assert.match(expectKind(await project.apply(action, shown), 'refusal').message, /changed after/);
  });

  it('is not where Advance takes a draft', () => {
    const project = new TestProject(group('DRAFT', 'PLAN_READY'));
    const { prompt, unmet } = expectKind(
      advance(project.item('sg-holds'), SETTINGS)(project.snapshot()),
      'hand-off',
    );
    assert.match(unmet!.message, /draft/);
    assert.match(prompt, /use \/spec/);
    assert.doesNotMatch(prompt, /CodeStable/);
  });
});
