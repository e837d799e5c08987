import assert from 'node:assert/strict';
import { doc, projectWith } from '../../support/documents';
import { json, run, succeed } from './run';

const STORE = doc(
  'current',
  '# The store\n\nSee `src/store.ts:1`.\n',
  'last_reviewed: 2020-01-01',
  'implements: [lend]',
);

describe('knowledge on the command line', () => {
  const example = () =>
    projectWith(
      '.codestable',
      {
        'architecture/module-store.md': STORE,
        'requirements/lend.md': doc('draft'),
        'compound/2026-01-01-decision-json.md': doc('active', '# Keep loans in one JSON file\n'),
      },
      { 'src/store.ts': 'one\ntwo\n', 'src/other.ts': '' },
    );

  it('lists everything as JSON, but in the text of status only a draft', () => {
    const project = example();
    assert.equal(json(project, 'status').items.length, 3);
    assert.deepEqual(succeed(project, 'status', '--all').match(/\w+\/[\w-]+/g), ['requirement/lend']);
    assert.equal(json(project, 'show', 'lend').related.architecture[0].id, 'architecture/module-store');
  });

  it('names the commits that made a document stale, in the list and to the agent', () => {
    const project = example().commitAll();
    for (const name of ['store', 'other']) {
      project.put({ [`src/${name}.ts`]: 'one\nthree\n' });
      project.git('commit', '--quiet', '--all', `--message=Change ${name}`);
    }
    for (const output of [succeed(project, 'knowledge'), succeed(project, 'update', 'module-store')]) {
      assert.match(output, /Change store/);
      assert.doesNotMatch(output, /Change other/);
    }
  });

  it('marks a document reviewed only at the word of a person', () => {
    const project = example();
    assert.equal(run(project, ['review', 'lend']).status, 1);
    assert.equal(project.item('lend').phase, 'draft');
    succeed(project, 'review', 'lend', '--yes', '--log', 'First.');
    assert.match(project.text('.codestable/requirements/lend.md'), /status: current[^]*: First\.\n$/);
  });

  it('shows a similar note first, and then supersedes it', () => {
    const project = example();
    const args = [
      'capture',
      'decision',
      'files',
      '--summary',
      'Keep loans in two JSON files',
      '--code',
      'src/store.ts:2',
    ];
    const { status, stderr } = run(project, args);
    assert.equal(status, 1);
    assert.match(stderr, /decision-json[^]*--supersede/);
    const { id } = json(project, ...args, '--supersede', 'decision-json', '--tell-agents');
    assert.match(project.text(project.item(id).path), /`src\/store.ts:2`\n\n```ts\ntwo\n```/);
    assert.equal(project.item('decision-json').phase, 'superseded');
    assert.match(project.text('AGENTS.md'), /compound/);
  });

  it('takes a wrong section for wrong usage, and refuses lines that are not there', () => {
    const project = example();
    const capture = (...args: string[]) => run(project, ['capture', 'trick', '--summary', 'Wait', ...args]);
    assert.equal(capture('--section', 'nope=a').status, 2);
    assert.match(capture('--code', 'src/store.ts:9').stderr, /ends at line 2/);
  });

  it('names the related decisions when work is created', () => {
    const { stderr } = run(example(), [
      'new',
      'feature',
      'backup',
      '--summary',
      'Back up the JSON file of loans',
    ]);
    assert.match(stderr, /Related decisions\n.*decision-json/);
  });
});
