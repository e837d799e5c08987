import assert from 'node:assert/strict';
import { capture, type Earlier, type Note } from '../../../../src/workflows/knowledge/capture';
import { addPointer, missingPointer } from '../../../../src/workflows/knowledge/discovery';
import { suggestNoteType } from '../../../../src/workflows/knowledge/outlines';
import { NOTE_TYPES } from '../../../../src/workflows/knowledge/types';
import { problemsIn } from '../../../../src/rules/check';
import { documentAt } from '../../../../src/rules/documents';
import { doc, expectKind, lines, source } from '../../../support/documents';
import { SETTINGS, TestProject } from '../../../support/project';

const NEW = '.codestable/compound/2026-05-20-trick-retry.md';
const NOTE: Note = {
  root: '.codestable',
  type: 'trick',
  slug: 'retry',
  summary: 'Retry once',
  settings: SETTINGS,
};

async function captured(project: TestProject, note: Partial<Note>, earlier?: Earlier) {
  return expectKind(await project.perform(capture({ ...NOTE, ...note }, earlier)), 'plan');
}

const headings = (text: string) => source(text).sections.map(({ title }) => title);

describe('capturing a note', () => {
  for (const type of NOTE_TYPES) {
    it(`writes a ${type} that the rules find nothing in`, async () => {
      const project = new TestProject();
      const item = project.item((await captured(project, { type, summary: 'a: "b" # c' })).creates!);
      assert.equal(item.title, 'a: "b" # c');
      assert.deepEqual(problemsIn(documentAt(project.snapshot(), item.path)!), []);
    });
  }

  it('leaves out empty optional sections, and keeps typed text from becoming one', async () => {
    const project = new TestProject();
    await captured(project, { sections: { how: '## Wait\n```', limits: ' ', pitfalls: 'Not for POST.' } });
    assert.deepEqual(headings(project.text(NEW)), [
      'Retry once',
      'When to use it',
      'How',
      'Why it works',
      'Example',
      'Known pitfalls',
    ]);
  });

  it('quotes code with its place, without its indentation, in a fence that it cannot close', async () => {
    const project = new TestProject();
    await captured(project, {
      snippet: { place: 'a.ts:3-5', code: '  if (a)\r\n    ```\r\n', language: 'ts' },
    });
    assert.ok(project.text(NEW).endsWith(lines('`a.ts:3-5`', '', '````ts', 'if (a)', '  ```', '````')));
  });

  it('follows the language of the other notes', async () => {
    const project = new TestProject({ '.codestable/compound/a.md': '## 背景\n' });
    await captured(project, {});
    assert.match(project.text(NEW), /## 适用场景/);
  });

  for (const [path, status] of [
    ['compound/2026-01-01-trick-a.md', 'superseded'],
    ['compound/2026-01-01-explore-a.md', 'outdated'],
    ['lessons/a.md', 'retired'],
  ] as const) {
    it(`supersedes ${path} as ${status}, in one change that can be undone`, async () => {
      const earlier = { way: 'supersede', path: `.codestable/${path}` } as const;
      const project = new TestProject({ [earlier.path]: doc('active') });
      const before = project.tree();
      await captured(project, {}, earlier);
      assert.equal(
        project.text(earlier.path),
        doc(status, undefined, 'superseded-by: 2026-05-20-trick-retry.md'),
      );
      assert.equal(source(project.text(NEW)).field('supersedes'), earlier.path.split('/').at(-1));
      const again = capture({ ...NOTE, slug: 'other' }, earlier)(project.snapshot());
      assert.match(expectKind(again, 'refusal').message, /superseded already/);
      await project.undo();
      assert.deepEqual(project.tree(), before);
    });
  }

  it('adds to the sections of a note, in its language and line ends', async () => {
    const path = '.codestable/compound/old.md';
    const crlf = (text: string) => text.replaceAll('\n', '\r\n');
    const project = new TestProject({ [path]: crlf(doc('active', '## 做法\n\n一。\n')) });
    await captured(project, { sections: { when: '三。', how: '二。' } }, { way: 'update', path });
    assert.equal(
      project.text(path),
      crlf(doc('active', '## 做法\n\n一。\n\n二。\n\n## 适用场景\n\n三。\n', 'updated: 2026-05-20')),
    );
  });

  it('refuses what does not fit, and names the cause', () => {
    const project = new TestProject({ [NEW]: 'Mine.', 'README.md': 'a' });
    const refusal = (note: Partial<Note>, earlier?: Earlier) =>
      expectKind(capture({ ...NOTE, ...note }, earlier)(project.snapshot()), 'refusal').message;
    assert.match(refusal({}), /already exists/);
    assert.match(refusal({ slug: '../a' }), /A slug is/);
    assert.match(refusal({ sections: { answer: 'a' } }), /no section "answer"/);
    assert.match(refusal({ fields: { type: 'spike' } }), /technique, pattern, library/);
    assert.match(refusal({}, { way: 'update', path: 'README.md' }), /is no note/);
  });

  it('suggests a type from the wording', () => {
    const titles = [
      'How to mock the clock',
      '登录态是怎么刷新的？',
      '混淆导致扫码崩溃',
      'We use pnpm',
      'Clock',
    ];
    assert.deepEqual(titles.map(suggestNoteType), ['trick', 'explore', 'learning', 'decision', undefined]);
  });

  it('tells the agents of the notes folder once, in the file and language that they have', async () => {
    const project = new TestProject({ 'CLAUDE.md': '# 约定\n' });
    for (let time = 0; time < 2; time++) await project.perform(addPointer('.codestable', SETTINGS));
    assert.match(project.text('CLAUDE.md'), /^# 约定\n\n设计[^\n]*`\.codestable\/compound\/`[^\n]*\n$/);
    assert.equal(missingPointer(project.snapshot(), '.codestable', SETTINGS), undefined);
    assert.equal(project.has('AGENTS.md'), false);
  });
});
