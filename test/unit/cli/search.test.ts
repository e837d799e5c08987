import assert from 'node:assert/strict';
import { TestProject, under } from '../../support/project';
import { json, run, succeed } from './run';

describe('stablehand search', () => {
  const project = new TestProject(
    under('.codestable', {
      'a-b.md':
        '---\ndoc_type: trick\ndate: 2026-01-02\ntags: [Auth, db]\nn: 3\nid: 007\nok: yes\nq: "3"\nnone:\n---\n\nShadow database\r\nhere\n',
      'a/z.md': `---\ndoc_type: decision\ndate: 2026-03-01\n---\n${'😀'.repeat(401)}`,
      'b.md': 'No frontmatter.',
      'c.yaml': 'doc_type: trick',
    }),
  );
  const files = (...args: string[]) =>
    json(project, 'search', ...args).map(({ file }: { file: string }) => file);

  it('prints typed fields, dates as written, and a body cut at 400 characters', () => {
    const [long, short] = json(project, 'search', '--dir', '.codestable');
    assert.deepEqual(long, {
      file: 'a/z.md',
      meta: { doc_type: 'decision', date: '2026-03-01' },
      body: `${'😀'.repeat(400)}…`,
    });
    assert.deepEqual(short.meta, {
      doc_type: 'trick',
      date: '2026-01-02',
      tags: ['Auth', 'db'],
      n: 3,
      id: '007',
      ok: true,
      q: '3',
      none: null,
    });
    assert.equal(short.body, 'Shadow database\nhere');
    assert.equal(json(project, 'search', '--full')[0].body, '😀'.repeat(401));
  });

  it('filters and sorts, with the documents that lack the field last', () => {
    assert.deepEqual(files('-f', 'doc_type=trick|decision', '-f', 'tags~=AUTH', '-q', 'shadow data'), [
      'a-b.md',
    ]);
    assert.deepEqual(files('--sort-by', 'date', '--order', 'asc'), ['a-b.md', 'a/z.md', 'b.md']);
    assert.deepEqual(files('--sort-by', 'n'), ['a-b.md', 'a/z.md', 'b.md']);
    assert.deepEqual(files('-q', 'nowhere'), []);
    assert.match(
      succeed(project, 'search', '-f', 'n=3'),
      /^Found 1 document\(s\)\.\n\n### a-b\.md\ndoc_type=trick {2}date=/,
    );
  });

  it('exits 1 for a missing folder, and 2 with the right form for a bad filter', () => {
    assert.equal(run(project, ['search', '--dir', 'gone']).status, 1);
    const { status, stderr } = run(project, ['search', '-f', 'status:active']);
    assert.equal(status, 2);
    assert.match(stderr, /key=value.*key~=value/);
  });
});

describe('stablehand validate', () => {
  const project = new TestProject({
    'd/a.md': '---\nx: 1\ny:\n---\n',
    'd/b.md': '# None',
    'd/a.yml': 'x: 1',
    'd/z.yaml': 'x: [',
    'e/a.txt': '',
  });
  const validate = (...args: string[]) => run(project, ['validate', '--json', ...args]);

  it('reports each file, and exits 1 if one fails', () => {
    const { status, stdout } = validate('--dir', 'd', '--require', 'y');
    const { results, ...counts } = JSON.parse(stdout);
    assert.deepEqual([status, counts], [1, { total: 2, passed: 1, failed: 1 }]);
    assert.deepEqual(results[0], { file: 'a.md', status: 'pass', fields: ['x', 'y'] });
    assert.deepEqual(Object.keys(results[1]), ['file', 'status', 'errors']);
    assert.match(
      validate('--dir', 'd', '--yaml-only').stdout,
      /"z\.yaml","status":"fail".*"a\.yml","status":"pass"/,
    );
    assert.match(
      succeed(project, 'validate', '--file', 'd/a.yml'),
      /1 passed, 0 failed\.\n\n {2}✓ d\/a\.yml/,
    );
  });

  it('exits 2 when there is nothing to read', () => {
    for (const args of [
      [],
      ['--dir', 'e'],
      ['--dir', 'gone'],
      ['--file', 'gone.md'],
      ['--dir', 'd', '--file', 'd/a.md'],
    ])
      assert.equal(validate(...args).status, 2, args.join(' '));
  });
});
