import assert from 'node:assert/strict';
import { newHandoff, newJournalEntry } from '../../../../src/workflows/route/new-record';
import { startWork, type NewWork } from '../../../../src/workflows/route/start';
import { expectKind } from '../../../support/documents';
import { SETTINGS as settings, TestProject } from '../../../support/project';
import { SESSION, session } from '../../../support/route';
import { problemsOf } from '../../rules/support';

const start = (project: TestProject, size: NewWork['size'], objective = 'Renew a loan') =>
  project.perform(startWork({ size, objective, settings }));

describe('starting route work', () => {
  const phases = [
    ['oneoff-spec', 'prd_gathering'],
    ['orchestrator', 'prd_gathering'],
    ['refactor', 'spec_authoring'],
  ] as const;
  for (const [size, phase] of phases) {
    it(`as ${size} makes a sound group and active work, as one change`, async () => {
      const project = new TestProject();
      const objective = 'Renew: "loans" <b> #1';
      const { creates } = expectKind(await start(project, size, objective), 'plan');
      assert.deepEqual(JSON.parse(project.text(SESSION)).active_work, {
        spec_group_id: 'sg-renew-loans-b-1-20260520',
        workflow: size,
        current_phase: phase,
        objective,
      });
      assert.deepEqual([project.item(creates!).title, project.item(creates!).phase], [objective, 'draft']);
      assert.deepEqual(await problemsOf(project), []);
      await project.undo();
      assert.deepEqual(project.tree(), {});
    });
  }

  it('does not track the two small sizes, even beside active work', async () => {
    const project = new TestProject({ [SESSION]: session('testing') });
    assert.deepEqual(expectKind(await start(project, 'oneoff-vibe'), 'plan').changes, []);
    assert.equal(
      expectKind(await start(project, 'journal-only'), 'plan').creates,
      'journal/2026-05-20-renew-loan',
    );
    assert.equal(project.text(SESSION), session('testing'));
  });

  it('is refused while other work is active, but follows work that is complete', async () => {
    const project = new TestProject({ [SESSION]: session('testing') });
    assert.match(expectKind(await start(project, 'refactor'), 'refusal').message, /Let readers queue/);
    project.put({ [SESSION]: session('complete') });
    await start(project, 'refactor');
    assert.match(project.text(SESSION), /work_completed[^]*Let readers queue[^]*work_started/);
  });

  it('names and words a Chinese objective, and never reuses a folder', async () => {
    const project = new TestProject({ '.claude/specs/groups/sg-work-20260520/spec.md': '# Older\n' });
    await start(project, 'oneoff-spec', '续借图书');
    assert.match(
      project.text('.claude/specs/groups/sg-work-20260520-2/spec.md'),
      /## Acceptance Criteria（验收标准）/,
    );
  });

  it('refuses an empty objective, and a slug that is a path', async () => {
    const project = new TestProject();
    expectKind(await start(project, 'oneoff-spec', ' \n'), 'refusal');
    expectKind(
      await project.perform(startWork({ size: 'refactor', objective: 'x', slug: '../x', settings })),
      'refusal',
    );
  });
});

describe('handoffs and journal entries', () => {
  it('start a handoff from the active work', async () => {
    const project = new TestProject({
      [SESSION]: session('testing', { phase_checkpoint: { next_actions: ['# Rebase'] } }),
    });
    const { creates } = expectKind(
      await project.perform(newHandoff({ title: 'Holds *half* done', settings })),
      'plan',
    );
    const { title, date, links, path } = project.item(creates!);
    assert.deepEqual([title, date, links], ['Holds *half* done', '2026-05-20', ['spec-group/sg-holds']]);
    assert.match(
      project.text(path),
      /Session Phase\*\*: testing[^]*Let readers queue[^]*## Next Steps\n\n- \\# Rebase/,
    );
  });

  it('title a handoff from its first 30 lines only', () => {
    const project = new TestProject({
      '.claude/context/archive/a.md': `${'\n'.repeat(29)}# Handoff: Early\n`,
      '.claude/context/archive/b.md': `${'\n'.repeat(30)}# Handoff: Late\n`,
    });
    assert.deepEqual(
      project.index().items.map(({ title }) => title),
      ['Early'],
    );
  });

  it('read both journal folders, and put a decision with the others', async () => {
    const project = new TestProject({
      '.claude/journal/entries/queue.md': '# Slow queue\n\n**Type**: hotfix\n',
      '.claude/journal/decisions/queue.md': '# Queue in the database\n',
      '.claude/journal/entries/README.md': '# About\n',
    });
    await project.perform(newJournalEntry({ title: 'No fines', type: 'decision-record', settings }));
    assert.ok(project.has('.claude/journal/decisions/2026-05-20-no-fines.md'));
    assert.deepEqual(
      project.index().items.map(({ id, status }) => `${id} ${status!}`),
      [
        'journal/queue hotfix',
        'journal/2026-05-20-no-fines decision-record',
        'journal/decisions/queue decision-record',
      ],
    );
  });
});
