import assert from 'node:assert/strict';
import { advance, drop, handOff } from '../../../../src/guidance/actions';
import { fixAll, isMechanical } from '../../../../src/rules/fixes';
import { abandonWork, repairSession } from '../../../../src/workflows/route/session-edits';
import { startWork } from '../../../../src/workflows/route/start';
import { expectKind } from '../../../support/documents';
import { SETTINGS, TestProject } from '../../../support/project';
import { APPENDED, group, pretty, SESSION, session } from '../../../support/route';
import { problemsOf } from '../../rules/support';

const NOW = '2026-05-20T01:02:03.000Z';
const withSession = (text: string | Buffer) =>
  new TestProject({ ...group('APPROVED', 'IMPLEMENTING'), [SESSION]: text });
const promptOf = (project: TestProject) =>
  expectKind(handOff(project.snapshot(), project.item('session'), SETTINGS), 'hand-off').prompt;
const start = startWork({ size: 'oneoff-spec', objective: 'Renew loans', settings: SETTINGS });

describe('active work', () => {
  const skills = {
    prd_gathering: '/prd',
    spec_authoring: '/spec',
    atomizing: '/atomize',
    enforcing: '/enforce',
    investigating: '/investigate',
    challenging: '/challenge',
    auto_approval: '/implement',
    awaiting_approval: '/implement',
    testing: '/test',
    'Spec Authoring': '/spec',
    verifying: '/unify',
    reviewing: '/code-review, /security',
    documenting: '/docs',
  };
  for (const [phase, skill] of Object.entries(skills)) {
    it(`resumes ${phase} with ${skill}`, () => {
      assert.ok(promptOf(withSession(session(phase))).includes(`use ${skill}.`));
    });
  }

  it("starts at the checkpoint's first pending spec, else at the group's", () => {
    const phase_checkpoint = {
      atomic_specs_completed: ['as-001'],
      atomic_specs_pending: ['as-007'],
      next_actions: ['Rebase'],
    };
    assert.match(
      promptOf(withSession(session('implementing', { phase_checkpoint }))),
      /starting at as-007[^]*noted: Rebase/,
    );
    assert.match(promptOf(withSession(session('implementing'))), /starting at as-002/);
  });

  it('tells the agent the mode of the investigation, and which handoffs to read', () => {
    const project = withSession(session('investigating', {}, 'orchestrator'));
    project.put({
      '.claude/context/archive/holds-handoff.md': '# Handoff: Holds\n\n**Spec Group**: `sg-holds`\n',
      '.claude/context/archive/fines-handoff.md': '# Handoff: Fines\n\n**Spec Group**: sg-fines\n',
    });
    assert.match(promptOf(project), /holds-handoff[^]*mode "standard"/);
    assert.doesNotMatch(promptOf(project), /fines/);
  });

  it('is closed when complete, unknown in a strange phase, and absent when null', () => {
    const phases = ['complete', 'napping', null].map((phase) =>
      new TestProject({ [SESSION]: session(phase) }).index().items.map((item) => item.phase),
    );
    assert.deepEqual(phases, [['done'], ['unknown'], []]);
  });

  it('misses its group only once the spec should exist', async () => {
    const rules = async (phase: string) =>
      (await problemsOf(new TestProject({ [SESSION]: session(phase) }))).map(({ rule }) => rule);
    assert.deepEqual([await rules('prd_gathering'), await rules('testing')], [[], ['missing-spec-group']]);
  });
});

describe('abandoning', () => {
  it('clears the work, cancels its tasks and keeps every other byte', async () => {
    const others = { $schema: 'x', notes: { 书: [1] }, history: [{ event_type: 'work_started' }] };
    const task = { id: 't1', status: 'running', by: { name: 'tester' } };
    const odd = (text: string) => text.replace('"x"', '  1e3').replaceAll('\n', '\r\n');
    const before = session('testing', {
      ...others,
      phase_checkpoint: { phase: 'testing' },
      subagent_tasks: { in_flight: [task], completed_this_session: [{ id: 't0' }] },
    });
    const project = withSession(odd(before));
    assert.ok(expectKind(await project.perform(abandonWork('Not "now"', new Date(NOW))), 'plan').gate);

    const details = { ...JSON.parse(before).active_work, reason: 'Not "now"' };
    const after = session(null, {
      ...others,
      updated_at: NOW,
      subagent_tasks: {
        in_flight: [],
        completed_this_session: [{ id: 't0' }, { ...task, status: 'cancelled' }],
      },
      history: [...others.history, { timestamp: NOW, event_type: 'work_abandoned', details }],
    });
    assert.equal(project.text(SESSION), odd(after));
    await project.undo();
    assert.equal(project.text(SESSION), odd(before));
  });

  it('is what Drop does, and Advance never', async () => {
    const project = withSession(session('testing'));
    expectKind(advance(project.item('session'), SETTINGS)(project.snapshot()), 'hand-off');
    await project.perform(drop(project.item('session'), SETTINGS, 'Later'));
    assert.equal(JSON.parse(project.text(SESSION)).active_work, null);
  });

  it('is refused if other work became active meanwhile', async () => {
    const project = withSession(session('testing'));
    const shown = expectKind(abandonWork()(project.snapshot()), 'plan');
    project.put({ [SESSION]: session('testing').replace('sg-holds', 'sg-fines') });
    expectKind(await project.apply(abandonWork(), shown), 'refusal');
  });

  it('does not replace a history that is no list', async () => {
    const refusal = await withSession(session('testing', { history: 'see log' })).perform(abandonWork());
    assert.match(expectKind(refusal, 'refusal').message, /"history" is not a list/);
  });
});

describe('a bad session.json', () => {
  it('with a line appended can be resumed, but is changed only once it is mended', async () => {
    const project = withSession(session('testing') + APPENDED + APPENDED);
    assert.equal(project.item('session').next?.action, 'test');
    assert.match(
      expectKind(await project.perform(abandonWork()), 'refusal').message,
      /appended.*route repair/,
    );
    const problems = await problemsOf(project);
    assert.deepEqual(
      problems.map(({ rule, line }) => [rule, line]),
      [['json-syntax', 17]],
    );

    await project.perform(fixAll(problems, isMechanical));
    const event = {
      timestamp: '2026-05-19T09:00:00+08:00',
      event_type: 'routing_decision',
      details: JSON.parse(APPENDED),
    };
    assert.deepEqual(
      JSON.parse(project.text(SESSION)),
      JSON.parse(session('testing', { history: [event, event] })),
    );
    assert.deepEqual(await problemsOf(project), []);
  });

  it('with a line appended and no work waits for Advance to repair it', async () => {
    const project = withSession(session(null) + APPENDED);
    expectKind(await project.perform(start), 'refusal');
    const action = advance(project.item('session'), SETTINGS);
    await project.apply(action, expectKind(action(project.snapshot()), 'plan'));
    expectKind(await project.perform(start), 'plan');
  });

  const broken = {
    'cut short': session('testing').slice(0, 120),
    'followed by prose': `${session(null)}oops\n`,
  };
  for (const [name, text] of Object.entries(broken)) {
    it(`${name} is shown as unknown, and left alone`, async () => {
      const project = withSession(text);
      assert.equal(project.item('session').phase, 'unknown');
      for (const action of [start, abandonWork(), repairSession()])
        expectKind(await project.perform(action), 'refusal');
      assert.equal(project.text(SESSION), text);
    });
  }

  const foreign = [
    pretty({ tabs: ['a'] }),
    pretty({ properties: { active_work: {} } }),
    pretty({ active_work: 'yes' }),
    APPENDED + APPENDED,
    '[]',
    '',
    'token=1',
    Buffer.from([0, 1, 2, 0]),
  ];
  for (const [index, text] of foreign.entries()) {
    it(`of another tool shows nothing and is never written (${index})`, async () => {
      const project = new TestProject({ [SESSION]: text });
      const before = project.tree();
      assert.deepEqual([project.index().items, await problemsOf(project)], [[], []]);
      for (const action of [start, abandonWork(), repairSession()])
        expectKind(await project.perform(action), 'refusal');
      assert.deepEqual(project.tree(), before);
    });
  }
});
