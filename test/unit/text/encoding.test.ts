import assert from 'node:assert/strict';
import fc from 'fast-check';
import { applyEdits } from '../../../src/text/edits';
import { decode, decodeTop, detectEncoding, editBytes } from '../../../src/text/encoding';
import { ENCODINGS, SEEDED } from './support';

const TEXT = '标题: 借阅到期提醒 😀 é\r\nstatus: 进行中\n';
const read = (bytes: Buffer) => decode(bytes, detectEncoding(bytes));
const join = (...parts: (string | number[] | Buffer)[]) =>
  Buffer.concat(parts.map((part) => Buffer.from(part)));

describe('encodings', () => {
  for (const [name, encode] of Object.entries(ENCODINGS)) {
    it(`reads ${name}`, () => {
      assert.equal(read(encode(TEXT)), TEXT);
      assert.equal(detectEncoding(encode(TEXT)).flaw, undefined);
    });

    it(`notices ${name} that ends inside a character`, () => {
      const bytes = encode('summary: 借阅到期提醒').subarray(0, -1);
      assert.equal(detectEncoding(bytes).flaw, 'cut-short');
      assert.ok(read(bytes).startsWith('summary: 借阅到期提'));
    });

    it(`edits ${name} as it would edit the text`, () => {
      const part = fc.string({
        unit: fc.constantFrom('a', '\r\n', '借', '€', 'ß', '😀', '𠀀'),
        maxLength: 5,
      });
      const property = fc.property(part, part, part, part, (head, old, tail, text) => {
        const before = `借阅到期提醒${head}${old}${tail}`;
        const start = 6 + head.length;
        const edits = [{ start, end: start + old.length, text }];
        assert.deepEqual(editBytes(encode(before), edits), encode(applyEdits(before, edits)));
      });
      fc.assert(property, { ...SEEDED, numRuns: 100 });
    });
  }

  const cases: [string, Buffer, string, string | undefined][] = [
    ['an empty file', join(), 'utf8', undefined],
    ['a stray NUL in a long text', join('output '.repeat(20), [0]), 'utf8', undefined],
    ['an image', join([0x89], 'PNG\r\n', [0x1a, 10, 0, 0, 0, 13]), 'utf8', 'binary'],
    ['UTF-16 without a mark', Buffer.from('status: done', 'utf16le'), 'utf8', 'binary'],
    ['UTF-8 with one bad byte', join('借阅到期', [0xff], '提醒\n'), 'utf8', 'invalid-bytes'],
    ['UTF-8 with a bad byte near its end', join('借阅到期', [0xff], '\n'), 'utf8', 'invalid-bytes'],
    [
      'UTF-8 cut after its first Chinese character',
      join('summary: 借阅').subarray(0, -1),
      'utf8',
      'cut-short',
    ],
    ['accented UTF-8 cut short', join('résumé 借').subarray(0, -1), 'utf8', 'cut-short'],
    [
      'UTF-16 cut between the halves of an emoji',
      ENCODINGS['UTF-16 BE']('a😀').subarray(0, -2),
      'utf16be',
      'cut-short',
    ],
    ['accented UTF-8 with one bad byte', join('Zo', [0xeb], ' Müller, São Tomé\n'), 'utf8', 'invalid-bytes'],
    ['GBK with a single word', ENCODINGS.GBK('status: 完成'), 'gb18030', undefined],
    ['Latin-1', Buffer.from('café au lait\n', 'latin1'), 'gb18030', 'invalid-bytes'],
  ];
  for (const [name, bytes, charset, flaw] of cases) {
    it(`takes ${name} for ${flaw ?? 'sound'} ${charset}`, () => {
      const found = detectEncoding(bytes);
      assert.deepEqual([found.charset, found.flaw], [charset, flaw]);
    });
  }

  it("keeps GBK's one-byte euro sign before an edit", () => {
    const head = join(ENCODINGS.GBK('价格'), [0x80]);
    assert.deepEqual(editBytes(join(head, ' old'), [{ start: 4, end: 7, text: 'new' }]), join(head, ' new'));
  });

  it('decodes whole lines from the top', () => {
    const bytes = ENCODINGS['UTF-8 with a mark']('一\n二二二\n三');
    assert.equal(decodeTop(bytes, detectEncoding(bytes), 8), '一\n二二二\n');
    assert.equal(decodeTop(bytes, detectEncoding(bytes), 18), undefined);
  });
});
