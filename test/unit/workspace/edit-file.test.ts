import assert from 'node:assert/strict';
import { editFile } from '../../../src/workspace/plan';
import { MAX_FILE_BYTES } from '../../../src/workspace/files';
import { Source } from '../../../src/workspace/source';
import { ENCODINGS } from '../text/support';

function outcome(bytes: Buffer, old: string, text: string): string | undefined {
  const source = new Source('a.md', bytes);
  const start = source.text.indexOf(old);
  assert.ok(start >= 0 && !source.obstacle && !source.damage);
  return editFile(source, [{ start, end: start + old.length, text }], '')?.kind;
}

describe('an edit that Undo could not take back', () => {
  const long = 'word '.repeat(20);
  const withEuro = Buffer.concat([ENCODINGS.GBK('价格 '), Buffer.from([0x80]), Buffer.from(' old')]);
  const cases: [name: string, bytes: () => Buffer, old: string, text: string][] = [
    ['leaves what looks binary', () => Buffer.from(`${long}\0`), long, ''],
    ['leaves GBK that is also valid UTF-8', () => ENCODINGS.GBK('目录 草稿'), '草稿', 'done'],
    ['leaves a byte-order mark at the top', () => Buffer.from('a\uFEFFb'), 'a', ''],
    ['leaves conflict markers', () => Buffer.from('old\n=======\n'), 'old', '<<<<<<< a'],
    ['nests YAML too deep', () => Buffer.from('---\na: old\n---\n'), 'old', '['.repeat(70) + ']'.repeat(70)],
    ['passes the size limit', () => Buffer.alloc(MAX_FILE_BYTES, 'a'), 'a', 'aa'],
    ["replaces GBK's one-byte euro sign", () => withEuro, '€', ''],
  ];
  for (const [name, bytes, old, text] of cases) {
    it(`is refused when it ${name}`, () => {
      assert.equal(outcome(bytes(), old, text), 'refusal');
    });
  }

  it('is not one that only stands beside that sign', () => {
    assert.equal(outcome(withEuro, 'old', 'new'), 'change');
  });
});
