import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { SearchIndex } from '../../../../src/guidance/search/search-index';
import { mayHold, signatureOf } from '../../../../src/guidance/search/signature';
import { lineBelowTitle, snippetOf } from '../../../../src/guidance/search/snippet';
import { fileName } from '../../../../src/workspace/files';
import { Source } from '../../../../src/workspace/source';
import { TestProject, under } from '../../../support/project';

describe('the search index', () => {
  let project: TestProject;
  let index: SearchIndex;
  let reads: string[];

  function found(typed: string): string[] {
    Array.from(index.update());
    return index.search(typed, 10).best.map(({ entry }) => fileName(entry.path));
  }

  beforeEach(() => {
    project = new TestProject(
      under('.codestable', {
        'compound/aside.md': '# Caching\n\nA retry is rare. Call `exportShelf` with timeout=30.\n',
        'compound/old.md': '---\ndoc_type: trick\nstatus: superseded\n---\n# Retry with backoff\n',
        'compound/new.md': '---\ndoc_type: trick\nstatus: active\ntags: [auth]\n---\n# Retry with backoff\n',
        'issues/a/exact.md': '# 问题\n\n用户登录超时后页面空白。\n',
        'issues/a/apart.md': '# 问题\n\n登录的请求会超时。\n',
        'issues/a/steps.yaml': 'steps:\n  - action: Migrate the database\n',
        'private/secret.md': 'retry',
      }),
    );
    reads = [];
    const read = (path: string) => (reads.push(path), project.files.read(path));
    index = new SearchIndex({ ...project.files, read }, ['.codestable'], (path) => path.includes('private'));
  });

  it('ranks a title above a passing word, and the current above the superseded', () => {
    assert.deepEqual(found('RETRY'), ['new.md', 'old.md', 'aside.md']);
    assert.deepEqual(found('retry caching'), ['aside.md']);
    const { best, total } = index.search('retry', 1);
    assert.deepEqual([best.map(({ entry }) => fileName(entry.path)), total], [['new.md'], 3]);
  });

  it('forgives typos, except between quotes', () => {
    for (const typed of ['databse', 'dtaabase', 'migrete datab'])
      assert.deepEqual(found(typed), ['steps.yaml'], typed);
    assert.deepEqual(found('"databse"'), []);
    assert.deepEqual(found('"the database"'), ['steps.yaml']);
  });

  it('finds Chinese without spaces, exact wording first', () => {
    assert.deepEqual(found('登录超时'), ['exact.md', 'apart.md']);
    assert.deepEqual(found('用户登陆超时'), ['exact.md']);
    assert.deepEqual(found('白'), ['exact.md']);
  });

  it('finds an identifier by a part, or in another style', () => {
    for (const typed of ['shelf', 'export_shelf', 'ExportShlef', 'timeout=30'])
      assert.deepEqual(found(typed), ['aside.md'], typed);
  });

  it('takes filters, also half typed or in full width', () => {
    assert.deepEqual(found('doc_type=trick status=active tags~=auth'), ['new.md']);
    assert.deepEqual(found('backoff status＝superseded'), ['old.md']);
    assert.deepEqual(found('backoff status='), ['new.md', 'old.md']);
  });

  it('reads nothing until it is used, and then only what changed', () => {
    assert.deepEqual(reads, []);
    found('');
    reads = [];
    project.put({ '.codestable/compound/aside.md': 'Zebras now.' });
    index.invalidate('.codestable/compound/aside.md');
    assert.deepEqual(
      [found('zebars'), found('caching'), reads],
      [['aside.md'], [], ['.codestable/compound/aside.md']],
    );

    rmSync(join(project.folder, '.codestable/issues'), { recursive: true });
    index.invalidate('.codestable/issues');
    assert.deepEqual(found('超时'), []);
  });

  it('never rules out a text that holds the needle', () => {
    const text = fc.string({ unit: fc.constantFrom('a', 'b', ' ', 'é', '中', '文', '😀'), maxLength: 30 });
    const property = fc.property(text, text, text, (before, needle, after) =>
      mayHold(needle)(signatureOf(before + needle + after)),
    );
    fc.assert(property, { seed: 6 });
  });

  it('shows the line of the body that holds most of the words', () => {
    const text = `---\ntags: [retry]\n---\nİ retry once\n- ${'word '.repeat(20)}**Retry** with backoff\n`;
    const { text: words, match } = snippetOf(new Source('a.md', Buffer.from(text)), ['retry', 'backoff']);
    assert.match(words, /^….{15,25}Retry with backoff$/);
    assert.equal(text.slice(match.start, match.end), 'Retry');
  });

  it('drops the marks that begin a line', () => {
    for (const line of ['**Retry** once', '`Retry` once', '> - **Retry** once'])
      assert.equal(snippetOf(new Source('a.md', Buffer.from(line)), ['retry']).text, 'Retry once');
  });

  it('shows the opening words in place of a line that repeats the title', () => {
    const below = (text: string) =>
      lineBelowTitle(new Source('a.md', Buffer.from(text)), ['retry'], 'Retry once');
    assert.equal(below('# Retry once\n\nThe scanner may be busy.\n'), 'The scanner may be busy.');
    assert.equal(
      below('---\ntitle: "Retry once"\n---\nThe scanner may be busy.\n'),
      'The scanner may be busy.',
    );
    assert.equal(below('Retry once, then give up.\n'), 'Retry once, then give up.');
  });
});
