import assert from 'node:assert/strict';
import { lines } from '../../support/documents';
import { TestProject } from '../../support/project';
import { agentsPerTest } from './support';

const SESSION = '.claude/sessions/2026-05-03-late-alarm/session.md';
const TASK = lines(
  '# Late alarm',
  '> Session type: feature-dev.',
  '## CheckList',
  ...['Clarification', 'Plan', 'Delivery'].flatMap((stage) => [`### ${stage}`, `- [ ] Finish ${stage}`]),
);

describe('the MCP server, in a project with only a companion workflow', () => {
  const start = agentsPerTest();

  it('lists, finds and marks a Cadence task, but neither approves its plan nor closes it', async () => {
    const project = new TestProject({ [SESSION]: TASK, '.claude/notes.md': 'Another alarm.\n' });
    const agent = await start({ cwd: project.folder });
    const id = 'task/2026-05-03-late-alarm';
    const step = (number: number) => ({ id, list: 'steps', number, status: 'done' });

    const { items, roots, notice } = await agent.call('status');
    assert.deepEqual([items[0].id, roots, notice], [id, [], undefined]);
    const { results, total } = await agent.call('search', { query: 'alarm' });
    assert.deepEqual([results[0].id, total], [id, 1]);

    assert.equal((await agent.call('mark', step(1))).item.phase, 'plan');
    assert.match(await agent.refusal('mark', step(2)), /as approved/);
    project.put({ [SESSION]: project.text(SESSION).replace('[ ] Finish Plan', '[x] Finish Plan') });
    assert.match(await agent.refusal('mark', step(3)), /would close/);
  });
});
