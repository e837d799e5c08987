import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { NodeCodeHistory } from '../../../src/system/node-code-history';
import { bodyRevision } from '../../../src/text/digest';
import { doc, edit, FEATURE, lines } from '../../support/documents';
import { TestProject, type Tree } from '../../support/project';
import { withEnvironment } from '../system/environment';
import { found, mend, problemOf, problemsOf, quickFix } from './support';

const NOTE = '.codestable/compound/note.md';
const STORE = 'src/store.ts';
const CODE = lines(
  'export function load(path) {',
  '  const text = read(path);',
  '  return parse(text);',
  '}',
  'export function save(path, data) {',
  '  write(path, render(data));',
  '}',
);

function repository(note: string, others: Tree = {}): TestProject {
  return new TestProject({ [NOTE]: note, [STORE]: CODE, 'src/main.ts': 'run();\n', ...others }).commitAll();
}

async function commit(project: TestProject, subject: string, date?: string): Promise<void> {
  project.git('add', '--all');
  await withEnvironment(date ? { GIT_COMMITTER_DATE: date } : {}, () =>
    project.git('commit', '--quiet', `--message=${subject}`),
  );
}

const pushDown = (project: TestProject, count: number, path = STORE) => {
  project.put({
    [path]: `${Array.from({ length: count }, (_, n) => `// ${count}.${n}\n`).join('')}${project.text(path)}`,
  });
};

describe('the rules against the code', () => {
  it('stay quiet while every anchor holds', async () => {
    const project = repository(
      '`src/store.ts:2-99`, `store.ts:Store.save`, `src/planned.ts`, port `:8080`\n',
    );
    edit(project, STORE, 'render', 'print');
    assert.deepEqual(await found(project), []);
  });

  it('find a file, a line and a symbol that are gone, and name each file once', async () => {
    const project = repository(
      '`src/old.ts:1` `src/old.ts:2` `store.ts:8` `store.ts::loa` [x](../../docs/gone.md)\n',
    );
    assert.deepEqual(await found(project), [
      'anchor-file-gone src/old.ts:1',
      'anchor-line-gone store.ts:8',
      'anchor-symbol-gone store.ts::loa',
      'broken-link ../../docs/gone.md',
    ]);
  });

  it('look beside each document for a path that several of them name', async () => {
    const note = '`sample/run.sh:1`\n';
    const project = repository(note, {
      '.codestable/compound/a/note.md': note,
      '.codestable/compound/b/note.md': note,
      '.codestable/compound/b/sample/run.sh': '',
      '.codestable/compound/c/note.md': note,
      'sample/run.sh': 'start\n',
    });
    project.put({ '.codestable/compound/b/note.md': '`sample/run.sh:9`\n', [NOTE]: '`sample/run.sh:9`\n' });
    assert.deepEqual(
      (await problemsOf(project)).map(({ file, rule }) => [file, rule]),
      [[NOTE, 'anchor-line-gone']],
    );
  });

  it('pass over examples, comments, change logs, dependencies and names that are not unique', async () => {
    const text = lines(
      '```',
      'at gone.ts:1',
      '```',
      '<!-- gone.ts:2 -->',
      '`node_modules/a/b.js:3` `/usr/lib/c.py:4` `index.ts:50`',
      '## 变更日志',
      '`gone.ts:5`',
    );
    assert.deepEqual(await found(repository(text, { 'a/index.ts': '', 'b/index.ts': '' })), []);
  });

  it('re-point every spelling of a moved anchor, once', async () => {
    const text = (a: number, b: number) =>
      `\`src/store.ts:${a}\`、\`:${b}\` store.ts:${a}-${b} store.ts:${a},${b}:9 \`store.ts\` 第 ${a} 行 [x](../../src/store.ts#L${a}-L${b}) /home/me/shop/src/store.ts:${b}\n`;
    const project = repository(text(2, 5));
    pushDown(project, 3);
    await commit(project, 'Add a header');
    assert.equal((await found(project))[0], 'anchor-moved src/store.ts:2');
    await mend(project);
    assert.equal(project.text(NOTE), text(5, 8));
    await commit(project, 'Re-point');
    assert.deepEqual(await found(project), []);

    pushDown(project, 1);
    await mend(project);
    assert.equal(project.text(NOTE), text(6, 9));
  });

  it('date an anchor from when it was written, not from when its sentence or document changed', async () => {
    const project = repository(`Loading: \`store.ts:2\`\n${'More text.\n'.repeat(9)}`);
    pushDown(project, 2);
    edit(project, NOTE, 'Loading: `store.ts:2`', 'Reading, at `store.ts:2`\nSaving: `store.ts:7`');
    await commit(project, 'Reword');
    project.git('mv', NOTE, '.codestable/compound/renamed.md');
    await commit(project, 'Rename the note');
    assert.deepEqual(await found(project), ['anchor-moved store.ts:2']);
  });

  it('date an anchor on a merged branch by that branch', async () => {
    const project = repository('Nothing yet.\n');
    project.git('checkout', '--quiet', '-b', 'topic');
    project.put({ [NOTE]: '`store.ts:2`\n' });
    await commit(project, 'Note');
    project.git('checkout', '--quiet', '-');
    pushDown(project, 2);
    await commit(project, 'Header');
    project.git('merge', '--quiet', '--no-edit', 'topic');
    await mend(project);
    assert.equal(project.text(NOTE), '`store.ts:4`\n');
  });

  it('follow a file through renames, committed or staged, in a project below the top', async () => {
    const top = new TestProject({
      [`app/${NOTE}`]: '`src/store.ts:2` `store.ts:save` `src/store.ts`\n',
      [`app/${STORE}`]: CODE,
    }).commitAll();
    const project = new TestProject({}, join(top.folder, 'app'));
    project.git('mv', STORE, 'src/shelf.ts');
    await commit(project, 'Rename');
    pushDown(project, 1, 'src/shelf.ts');
    await commit(project, 'Header');
    project.git('mv', 'src', 'lib');
    await mend(project);
    assert.equal(project.text(NOTE), '`lib/shelf.ts:3` `shelf.ts:save` `lib/shelf.ts`\n');
  });

  it('follow a bare name whose folder changed', async () => {
    const project = repository('`store.ts:2`\n');
    project.git('mv', 'src', 'lib');
    pushDown(project, 1, 'lib/store.ts');
    await commit(project, 'Move');
    await mend(project);
    assert.equal(project.text(NOTE), '`store.ts:3`\n');
  });

  it('leave a changed line to a person, and report a deleted line or file', async () => {
    const project = repository('`store.ts:2` `store.ts:6` `src/main.ts`\n');
    pushDown(project, 1);
    edit(project, STORE, 'read(path)', 'await read(path)');
    edit(project, STORE, /.*write.*\n/, '');
    rmSync(join(project.folder, 'src/main.ts'));
    assert.deepEqual((await mend(project)).changes, []);
    await quickFix(project, 'anchor-moved');
    assert.match(project.text(NOTE), /^`store.ts:3`/);
    assert.deepEqual(await found(project), ['anchor-line-gone store.ts:6', 'anchor-file-gone src/main.ts']);
  });

  it('keep an approval while they re-point its design', async () => {
    const body = 'It goes in `store.ts:5`.\n';
    const project = repository('', {
      [`${FEATURE}/design.md`]: doc('approved', body, `approved_revision: ${bodyRevision(body)}`),
    });
    pushDown(project, 1);
    await mend(project);
    assert.match(project.text(`${FEATURE}/design.md`), /store\.ts:6/);
    assert.equal(project.item('export').next?.action, 'implement');
  });

  it('list the commits since a review, until it is reviewed again', async () => {
    const path = '.codestable/architecture/store.md';
    const project = new TestProject({
      [STORE]: CODE,
      'src/main.ts': '',
      [path]: doc('current', '`store.ts:load`\n', 'last_reviewed: 2026-03-01'),
    });
    await withEnvironment({ GIT_COMMITTER_DATE: '2026-03-02T12:00:00Z' }, () => project.commitAll());
    pushDown(project, 1, 'src/main.ts');
    await commit(project, 'Elsewhere', '2026-03-03T12:00:00Z');
    assert.deepEqual(await found(project), []);

    for (const day of [4, 5]) {
      pushDown(project, day);
      await commit(project, `改动 ${day}`, `2026-03-0${day}T12:00:00Z`);
    }
    const { commits, message } = await problemOf(project, 'stale-document');
    assert.deepEqual(
      commits?.map((line) => line.slice(8)),
      ['2026-03-05 改动 5 (store.ts)', '2026-03-04 改动 4 (store.ts)'],
    );
    assert.ok(message.endsWith(commits.join('\n')));
    assert.deepEqual((await mend(project)).changes, []);
    await quickFix(project, 'stale-document');
    assert.deepEqual(await found(project), []);
  });

  it('make one remark where the code is absent', async () => {
    const project = new TestProject({
      [NOTE]: '`a.ts:1` `b.ts:2`\n',
      '.codestable/attention.md': '`c.ts:3`\n',
      LICENSE: '',
    });
    assert.deepEqual(await found(project), ['code-absent a.ts:1']);
  });

  it('step aside with one remark without git, in a shallow clone and in Restricted Mode', async () => {
    const project = repository('`store.ts:2` `store.ts:3` `store.ts:80`\n');
    pushDown(project, 1);
    await commit(project, 'Header');
    const expected = ['git-unavailable store.ts:2', 'anchor-line-gone store.ts:80'];

    const shallow = new TestProject();
    shallow.git('clone', '--quiet', '--depth=1', pathToFileURL(project.folder).href, '.');
    assert.deepEqual(await found(shallow), expected);
    assert.match((await problemOf(shallow, 'git-unavailable')).message, /shallow/);
    assert.deepEqual(await found(project, new NodeCodeHistory(project.folder, () => false)), expected);
    assert.deepEqual(await withEnvironment({ PATH: '' }, () => found(project)), expected);
    assert.deepEqual(await found(new TestProject(project.tree())), expected);
  });

  it('work in a repository without commits', async () => {
    const project = new TestProject({ [NOTE]: '`store.ts:2` `gone.ts:1`\n', [STORE]: CODE });
    project.git('init', '--quiet');
    assert.deepEqual(await found(project), ['anchor-file-gone gone.ts:1']);
  });

  it('ask git as often for sixty anchors as for one', async () => {
    const questionsFor = async (count: number) => {
      const numbers = Array.from({ length: count }, (_, n) => n);
      const project = repository(
        '',
        Object.fromEntries(
          numbers.flatMap((n) => [
            [`.codestable/compound/${n}.md`, `\`f${n}.ts:2\`\n`],
            [`src/f${n}.ts`, CODE],
          ]),
        ),
      );
      for (const n of numbers) pushDown(project, 1, `src/f${n}.ts`);
      let asked = 0;
      // Each run of git starts in this one method.
      const history = new Proxy(new NodeCodeHistory(project.folder), {
        get: (target, name, receiver) => {
          if (name === 'git') asked++;
          return Reflect.get(target, name, receiver);
        },
      });
      assert.equal((await problemsOf(project, history)).length, count);
      return asked;
    };
    const forOne = await questionsFor(1);
    assert.ok(forOne > 0);
    assert.equal(await questionsFor(60), forOne);
  });
});
