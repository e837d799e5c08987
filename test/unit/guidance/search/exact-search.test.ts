import assert from 'node:assert/strict';
import fc from 'fast-check';
import { bodyOf, searchExactly } from '../../../../src/guidance/search/exact-search';
import { fieldsOf, textOfAll } from '../../../../src/guidance/search/fields';
import { holds, parseFilter, type Filter } from '../../../../src/guidance/search/filter';
import { sieveFor } from '../../../../src/guidance/search/sieve';
import { validate } from '../../../../src/guidance/search/validate';
import { iconv } from '../../../../src/text/libraries';
import { Source } from '../../../../src/workspace/source';

const sourceOf = (content: string | Buffer) => new Source('a.md', Buffer.from(content));
function passes(source: Source, filters: readonly Filter[], query = ''): boolean {
  return sieveFor(filters, query)(source.bytes) && searchExactly([source], { filters, query }).length === 1;
}
const finds = (content: string | Buffer, filter: string, query = '') =>
  passes(sourceOf(content), [parseFilter(filter)!], query);

describe('exact search', () => {
  it('compares whole values, parts of texts and whole elements of lists', () => {
    const text = '---\ntopic: Rate Limits\ntags: [auth]\nempty:\n---\n';
    for (const filter of ['topic=rate limits', 'topic ~= LIMIT', 'topic=x|rate limits', 'tags~=x|auth'])
      assert.ok(finds(text, filter), filter);
    for (const filter of ['topic=rate', 'tags~=au', 'tags=auth', 'empty=', 'gone~=', 'constructor~=o'])
      assert.ok(!finds(text, filter), filter);
    for (const filter of ['topic', '=x', 'a!=b', 'a==b']) assert.equal(parseFilter(filter), undefined);
  });

  it('reads byte-order marks, other encodings and invalid frontmatter', () => {
    const text = '---\nstatus: 草稿\n---\n登录之后页面一直是空白的\n';
    const forms = [
      `\uFEFF${text}`,
      iconv().encode(text, 'gb18030'),
      Buffer.from(`\uFEFF${text}`, 'utf16le'),
      `\n${text}`,
      text.replace(': ', '：'),
      text.replace('\n', '\nsummary: a: b\n'),
    ];
    for (const content of forms) assert.ok(finds(content, 'status=草稿', '空白'));
  });

  it('rules out no file that a full reading would find', () => {
    const value = fc.constantFrom(
      'yes',
      'Ab',
      '"\\u4e2d\\x41"',
      "'it''s'",
      '>\n  a\n  b',
      '[É, 中]',
      '"a\\\n  b"',
      'a: b',
      '01',
    );
    const needle = fc.constantFrom('true', 'ab', '中a', "it's", 'a b', 'é', '中', 'a: b', '01', 'b\nc', ' a');
    const property = fc.property(
      value,
      needle,
      needle,
      fc.constantFrom('=', '~='),
      fc.constantFrom('', 'AB\r\nc', ' a É'),
      (written, wanted, query, operator, body) => {
        const source = sourceOf(`---\nk: ${written}\n---\n${body}`);
        const filter = parseFilter(`k${operator}${wanted}`)!;
        const fields = fieldsOf(source);
        assert.equal(passes(source, [filter]), holds(filter, fields));
        assert.equal(
          passes(source, [], query),
          `${bodyOf(source)} ${textOfAll(fields)}`.toLowerCase().includes(query),
        );
      },
    );
    fc.assert(property, { seed: 6, numRuns: 1500 });
  });
});

describe('strict validation', () => {
  const check = (content: string | Buffer) => validate(sourceOf(content), 'markdown', ['a']);

  it('fails what PyYAML would not load, and says why', () => {
    for (const [content, reason] of [
      ['\n---\na: 1\n---\n', /no frontmatter/],
      ['\uFEFF---\na: 1\n---\n', /byte-order mark/],
      [iconv().encode('---\na: 中文的摘要\n---\n', 'gb18030'), /not UTF-8/],
      ['---\na: 1\n', /never closed/],
      ['---\n\n---\n', /empty/],
      ['---\n- a\n---\n', /not a map/],
      ['---\nx: 1\na: b: c\n---\n', /line 3/],
      ['---\na: {{slug}}\n---\n', /where a key belongs/],
      ['---\na: *bold*\n---\n', /starts with \*/],
      ['---\na: !important x\n---\n', /starts with !/],
      ['---\na: [why?]\n---\n', /between brackets/],
      ['---\na:\tb\n---\n', /tab/],
      ['---\nb: 1\n---\n', /Missing required field: 'a'/],
    ] as const) {
      const { status, errors } = check(content);
      assert.equal(status, 'fail');
      assert.match(errors![0]!, reason);
    }
  });

  it('passes what PyYAML loads', () => {
    for (const yaml of [
      'a:',
      'a: [\nb,\n]',
      'a: "x\ny"',
      'b: [c]\na: why?',
      'b: &x 1\na: *x',
      'a: 1\r\nb: 2\r',
    ])
      assert.equal(check(`---\n${yaml}\n---\n`).status, 'pass', yaml);
    const { status, warnings } = check('---\na: 1\na: 2\n---\n');
    assert.deepEqual([status, warnings?.length], ['pass', 1]);
  });
});
