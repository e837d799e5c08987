import assert from 'node:assert/strict';
import fc from 'fast-check';
import { applyEdits } from '../../../../src/text/edits';
import { readJson } from '../../../../src/text/json/read';
import { Append, setMembers } from '../../../../src/text/json/write';

const set = (text: string, values: Parameters<typeof setMembers>[2]) =>
  applyEdits(text, setMembers(text, readJson(text).root!, values));

describe('editing JSON', () => {
  it('leaves spacing, numbers and escapes as they were written', () => {
    const text = '{"a" :1.50,"b":  "x",   "c":"\\u4e66"}';
    assert.equal(set(text, { b: null }), text.replace('"x"', 'null'));
  });

  it('adds in the indentation and line ends of the file', () => {
    assert.equal(
      set('{\r\n\t"log": [\r\n\t\t1\r\n\t]\r\n}', { log: new Append([{ a: 2 }]), more: true }),
      '{\r\n\t"log": [\r\n\t\t1,\r\n\t\t{\r\n\t\t\t"a": 2\r\n\t\t}\r\n\t],\r\n\t"more": true\r\n}',
    );
  });

  it('changes the last of a repeated key, which is the one that counts', () => {
    assert.equal(set('{"a": 1, "a": 2}', { a: 3 }), '{"a": 1, "a": 3}');
  });

  it('gives the intended value in any layout', () => {
    const others = fc.dictionary(fc.constantFrom('a', 'b', 'state'), fc.jsonValue({ maxDepth: 2 }));
    const log = fc.option(fc.array(fc.integer(), { maxLength: 2 }), { nil: undefined });
    const indent = fc.constantFrom('', '  ', '\t');
    fc.assert(
      fc.property(others, log, indent, fc.string({ unit: 'binary' }), (rest, earlier, step, words) => {
        const text = JSON.stringify({ ...rest, log: earlier }, null, step);
        assert.deepEqual(JSON.parse(set(text, { state: words, log: new Append([{ words }]) })), {
          ...JSON.parse(text),
          state: words,
          log: [...(earlier ?? []), { words }],
        });
      }),
      { seed: 8, numRuns: 200 },
    );
  });
});

describe('reading JSON', () => {
  const cases = [
    ['', /empty/],
    ['{"a": 1', /ends too early/],
    ['{"a": 1 "b": 2}', /comma is missing/],
    ['{"a": 1,}', /one too many/],
    ['{/* why */}', /comments/],
    ['{}\n{}', /appended/],
    ['['.repeat(200_000), /too deeply/],
  ] as const;
  for (const [text, cause] of cases) {
    it(`names the cause: ${cause.source}`, () => {
      assert.match(readJson(text).fault!.message, cause);
    });
  }
});
