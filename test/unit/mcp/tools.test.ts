import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cliFile } from '../../../scripts/lib/paths';
import { NEW_KINDS } from '../../../src/guidance/create';
import { STAGES } from '../../../src/guidance/playbooks';
import { addNote, requestChanges } from '../../../src/workflows/review/notes';
import { checklist, design, doc, FEATURE, ISSUE, report } from '../../support/documents';
import { McpAgent } from '../../support/mcp-agent';
import { TestProject, type Tree } from '../../support/project';
import { json, succeed } from '../cli/run';

const DESIGN = `${FEATURE}/export-design.md`;
const CHECKLIST = `${FEATURE}/export-checklist.yaml`;
const REFACTOR = '.codestable/refactors/2026-05-03-split';
const IMPLEMENTING = {
  [DESIGN]: design('approved'),
  [CHECKLIST]: checklist(['pending', 'pending'], ['pending']),
};

describe('the MCP server', () => {
  // One server for all: each test's project becomes the client's root.
  const roots: string[] = [];
  let agent: McpAgent;
  const open = (files: Tree): TestProject => {
    const project = new TestProject(files);
    roots[0] = project.folder;
    return project;
  };
  before(async () => (agent = await McpAgent.start({ cwd: new TestProject().folder, roots })));
  after(() => agent.close());

  it('has at most 10 tools, in under 8,000 characters with its instructions', async () => {
    const { tools } = await agent.client.listTools();
    assert.ok(tools.length <= 10);
    const size = JSON.stringify(tools).length + agent.client.getInstructions()!.length;
    assert.ok(size < 8000, String(size));
  });

  it('is no part of the bundle that other subcommands load', () => {
    assert.doesNotMatch(readFileSync(join(cliFile, '..', 'program.js'), 'utf8'), /jsonrpc/);
  });

  it('gives the same item as the command line, and names the project', async () => {
    const project = open(IMPLEMENTING);
    const answer = await agent.call('show', { id: 'export' });
    assert.deepEqual(answer.item, json(project, 'show', 'export'));
    assert.deepEqual([answer.project, answer.roots], [project.folder, ['.codestable']]);
  });

  it("lists open work, the agent's first, and closed work on request", async () => {
    open({
      ...IMPLEMENTING,
      [`${ISSUE}/crash-report.md`]: report(),
      [`${REFACTOR}/split-scan.md`]: doc('dropped'),
    });
    const kinds = async (input = {}) =>
      (await agent.call('status', input)).items.map(({ kind }: { kind: string }) => kind);
    assert.deepEqual(await kinds(), ['feature', 'issue']);
    assert.deepEqual(await kinds({ all: true }), ['feature', 'issue', 'refactor']);
    assert.deepEqual(await kinds({ filter: 'crashes', page: null }), ['issue']);
  });

  it('pages every long list, without losing or repeating an entry', async () => {
    const broken = '---\nstatus: draft\nsummary: [导出\n---\n\n导出失败。\n';
    const numbers = Array.from({ length: 30 }, (_, index) => index);
    const project = open({
      ...Object.fromEntries(
        numbers.map((n) => [`.codestable/issues/2026-05-02-i${n}/i${n}-report.md`, broken]),
      ),
      [DESIGN]: design('approved'),
      [CHECKLIST]: checklist(numbers.map(() => 'pending')),
    });
    for (const n of numbers)
      await project.perform(addNote(DESIGN, { quote: '', line: undefined, text: `Note ${n}` }));
    const lists = [
      ['status', {}, 'items'],
      ['search', { query: '导出' }, 'results'],
      ['doctor', {}, 'problems'],
      ['review_notes', { id: 'export' }, 'notes'],
    ] as const;
    for (const [name, input, key] of lists) {
      const seen = new Set<string>();
      let answer = { nextPage: 1, total: 0, [key]: [] } as Awaited<ReturnType<McpAgent['call']>>;
      while (answer.nextPage !== null) {
        answer = await agent.call(name, { ...input, page: answer.nextPage });
        assert.ok(answer[key].length <= 25);
        for (const entry of answer[key]) seen.add(JSON.stringify(entry));
      }
      assert.ok(answer.total >= 30, name);
      assert.equal(seen.size, answer.total, name);
    }
    const rest = await agent.call('show', { id: 'export', page: 2 });
    assert.deepEqual([rest.item.checklist.steps[0].number, rest.nextPage], [26, null]);
    assert.match(await agent.refusal('status', { page: 9 }), /the last is 2/);
    assert.equal((await agent.call('doctor', { id: 'export' })).errors, 0);
  });

  it('finds a passage with its line and its item', async () => {
    const project = open(IMPLEMENTING);
    const [{ file, line, id }] = (await agent.call('search', { query: 'commas' })).results;
    assert.deepEqual([file, id], [DESIGN, 'feature/2026-05-01-export']);
    assert.match(project.text(file).split('\n')[line - 1]!, /commas/);
  });

  it('creates each kind as open work, and a note once', async () => {
    const project = open({ '.codestable/attention.md': '# Attention\n' });
    for (const kind of NEW_KINDS) {
      const { id } = await agent.call('create', {
        kind,
        slug: `a-${kind}`,
        summary: 'src/shelf.ts\nstatus: approved',
      });
      assert.ok(project.item(id).next, kind);
      assert.notEqual(project.item(id).status, 'approved');
    }
    const note = {
      type: 'trick',
      slug: 'retry-uploads',
      summary: 'Retry slow uploads',
      sections: { how: 'Back off.' },
    };
    assert.match(project.text((await agent.call('capture', note)).changes[0].file), /Back off\./);
    assert.match(
      await agent.refusal('capture', { ...note, slug: 'retry-again' }),
      /Similar notes.*retry-uploads/,
    );
    await agent.call('capture', { ...note, slug: 'retry-again', anyway: true });
  });

  it('writes no path and no status that an argument names', async () => {
    const project = open(IMPLEMENTING);
    const before = project.tree();
    const unit = { slug: 'x', summary: 'src/x' };
    for (const kind of NEW_KINDS)
      assert.match(await agent.refusal('create', { ...unit, kind, slug: '../../x' }), /slug/);
    assert.match(await agent.refusal('capture', { ...unit, type: 'trick', slug: '../../x' }), /slug/);
    assert.match(
      await agent.refusal('capture', { ...unit, type: 'trick', fields: { status: 'x' } }),
      /no field/,
    );
    assert.match(await agent.refusal('create', { ...unit, kind: 'issue', fastTrack: true }), /fastTrack/);
    assert.match(await agent.refusal('create', { ...unit, kind: 'feature', root: 'src' }), /root/);
    assert.match(await agent.refusal('create', { ...unit, kind: 'epic' }), /kind.*"feature"/);
    assert.deepEqual(project.tree(), before);
  });

  it('makes no root', async () => {
    const project = open({ 'README.md': '' });
    assert.match((await agent.call('status')).notice, /stablehand init/);
    assert.match(
      await agent.refusal('create', { kind: 'feature', slug: 'x', summary: 'X' }),
      /stablehand init/,
    );
    assert.equal(project.has('.codestable'), false);
  });

  it('marks up to the gate and no further, and may still take a check back', async () => {
    const project = open(IMPLEMENTING);
    const mark = (list: string, number: number, status: string, remark?: string) =>
      agent.call('mark', { id: 'export', list, number, status, remark });
    await Promise.all([mark('steps', 1, 'done'), mark('steps', 2, 'done')]);
    assert.equal((await mark('checks', 1, 'passed', 'npm test')).item.next.action, 'accept');
    assert.deepEqual((await mark('checks', 1, 'passed')).changes, []);
    assert.match(await agent.refusal('draft', { id: 'export' }), /waits for the person: Accept/);
    assert.equal((await mark('checks', 1, 'failed', '')).item.waitingOn, 'agent');
    assert.match(project.text(CHECKLIST), /npm test/);
    assert.match(
      await agent.refusal('mark', { id: 'export', list: 'steps', number: 3, status: 'done' }),
      /has 2/,
    );
  });

  const refactor = (status: string, steps: string[]): Tree => ({
    [`${REFACTOR}/split-refactor-design.md`]: doc(status),
    [`${REFACTOR}/split-checklist.yaml`]: checklist(steps),
  });
  const refusedMarks: [string, Tree, string, RegExp][] = [
    ['of a draft design', { ...IMPLEMENTING, [DESIGN]: design() }, 'export', /waits for the person: Approve/],
    [
      'of a design that is not written',
      { ...IMPLEMENTING, [DESIGN]: doc('draft', '# Title\n') },
      'export',
      /not approved/,
    ],
    ['that would finish an unapproved refactor', refactor('draft', ['pending']), 'split', /Approve/],
    ['that would close a refactor', refactor('approved', ['pending', 'done']), 'split', /would close/],
    ['of dropped work', { ...IMPLEMENTING, [DESIGN]: design('dropped') }, 'export', /is closed/],
  ];
  for (const [situation, files, id, reason] of refusedMarks) {
    it(`refuses a step ${situation}`, async () => {
      const project = open(files);
      const before = project.tree();
      assert.match(await agent.refusal('mark', { id, list: 'steps', number: 1, status: 'done' }), reason);
      assert.deepEqual(project.tree(), before);
    });
  }

  it('reads and resolves review notes, which approves nothing', async () => {
    const project = open({ [DESIGN]: design() });
    for (const text of ['Why not?', 'Name the columns.'])
      await project.perform(addNote(DESIGN, { quote: 'No PDF', line: undefined, text }));
    await project.perform(requestChanges(DESIGN));
    const [first, second] = (await agent.call('review_notes', { id: 'export' })).notes;
    assert.deepEqual([first.file, first.quote, first.text], [DESIGN, 'No PDF', 'Why not?']);
    await agent.call('resolve_note', { id: 'export', key: first.key });
    assert.deepEqual((await agent.call('review_notes', { id: 'export' })).notes, [second]);
    assert.equal((await agent.call('resolve_note', { id: 'export', key: second.key })).item.phase, 'design');
    assert.match(await agent.refusal('resolve_note', { id: 'export', key: 'gone' }), /Read the notes again/);
  });

  it('has a prompt for every stage, and one for the next step', async () => {
    const project = open(IMPLEMENTING);
    const { prompts } = await agent.client.listPrompts();
    assert.deepEqual(
      prompts.map(({ name }) => name),
      ['next', ...STAGES],
    );
    for (const stage of STAGES) assert.match(await agent.prompt(stage, { request: '导出书单' }), /导出书单/);
    assert.equal(
      await agent.prompt('next'),
      `Project: ${project.folder}\n\n${succeed(project, 'prompt', 'export')}`,
    );
    await assert.rejects(agent.prompt('next', { id: 'nothing' }), /No item is called/);
  });
});
