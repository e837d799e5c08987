import assert from 'node:assert/strict';
import { Source } from '../../../src/workspace/source';
import { ENCODINGS } from '../text/support';

const sourceOf = (content: string | Buffer) => new Source('a.md', Buffer.from(content));
const LONG = '借阅到期提醒'.repeat(60);

describe('Source', () => {
  for (const [name, encode] of Object.entries(ENCODINGS)) {
    it(`gives the fields, places and body of ${name}`, () => {
      const source = sourceOf(encode(`---\r\nsummary: ${LONG}\r\nstatus: draft\r\n---\r\n# 标题`));
      assert.deepEqual(
        [source.field('status'), source.placeOf('status').line, source.body, source.problems],
        ['draft', 3, '# 标题', []],
      );
    });

    it(`reads 500,000 lines of ${name}, and no more`, () => {
      const failures = [500_000, 500_001].map(
        (count) => sourceOf(encode('上\r\n'.repeat(count))).obstacle?.rule,
      );
      assert.deepEqual(failures, [undefined, 'file-too-large']);
    });
  }

  it('lists 20 syntax problems, and says where the rest begin', () => {
    const { problems } = new Source('a.yaml', Buffer.from('a: 1\n'.repeat(30)));
    assert.equal(problems.length, 21);
    assert.equal(problems[20]?.line, 22);
    assert.match(problems[20].message, /Only the first 20 /);
  });

  for (const [name, text] of Object.entries({
    'many blank lines': `${'\n'.repeat(900)}---\nstatus: draft\n---\n`,
    'a long first line that is no field': `---\n${LONG}\nstatus: draft\n---\n`,
    'a long field in a fence': `\`\`\`yaml\na: ${LONG}\nstatus: draft\n\`\`\`\n`,
  })) {
    it(`finds a field after ${name}`, () => {
      assert.equal(sourceOf(text).field('status'), 'draft');
    });
  }

  const cases: [string, string | Buffer, string, number][] = [
    ['invalid frontmatter', '\n---\na: 1\nb: c: d\n---\n', 'yaml-syntax', 4],
    ['a conflict in UTF-16', ENCODINGS['UTF-16 LE']('# T\n<<<<<<< a\n=======\n'), 'conflict-markers', 2],
    [
      'a bad byte',
      Buffer.concat([Buffer.from('借阅到期\nb\n'), Buffer.from([0xff]), Buffer.from('\nmore\n')]),
      'encoding',
      3,
    ],
    ['a half-written character', Buffer.from('a\n借阅到期').subarray(0, -1), 'encoding', 2],
    ['binary content', Buffer.alloc(64), 'binary-file', 1],
  ];
  for (const [name, content, rule, line] of cases) {
    it(`reports ${name} at its line`, () => {
      assert.deepEqual(
        sourceOf(content).problems.map((problem) => [problem.rule, problem.line]),
        [[rule, line]],
      );
    });
  }
});
