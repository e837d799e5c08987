import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parse } from 'yaml';
import { applyEdits } from '../../../../src/text/edits';
import { readYaml } from '../../../../src/text/yaml/read';
import { renderYaml, setFields, type FieldValues } from '../../../../src/text/yaml/write';
import { hostileText, SEEDED, valueOf } from '../support';

function set(text: string, values: FieldValues): string {
  const { root } = readYaml(text);
  assert.ok(root?.kind === 'map');
  return applyEdits(text, setFields(text, root, values));
}

function assertReadsAs(text: string, expected: unknown): void {
  assert.deepEqual(readYaml(text).faults, [], text);
  assert.deepEqual(valueOf(readYaml(text).root), expected, text);
  assert.deepEqual(parse(text), expected, text);
}

describe('renderYaml', () => {
  it('writes any text so that it reads back the same', () => {
    const property = fc.property(hostileText, (text) => {
      const value = { summary: text, tags: [text, 'b'], steps: [{ action: text }] };
      assertReadsAs(renderYaml(value), value);
    });
    fc.assert(property, SEEDED);
  });

  for (const [value, written] of [
    ['借阅 due', '借阅 due'],
    ['no', '"no"'],
    ['1:30', '"1:30"'],
    ['<<', '"<<"'],
    ['2026-05-20', '2026-05-20'],
    ['2026-02-30', '"2026-02-30"'],
    ['2026-13-45', '"2026-13-45"'],
  ]) {
    it(`writes ${value!} as ${written!} for a YAML 1.1 reader`, () => {
      assert.equal(renderYaml({ a: value }), `a: ${written!}\n`);
    });
  }
});

describe('setFields', () => {
  it('puts any text in place of any value, and leaves the others', () => {
    const blocks = [
      'old',
      '"old"',
      "'old' # note",
      '',
      '# note',
      '~',
      '|\n  one\n  two',
      '[x]',
      '\n- x',
      '\n  b: c',
    ];
    const files = fc.constantFrom(
      ...blocks.flatMap((old) => [`z: k\na: ${old}\n`, `a: ${old}\r\nz: k`]),
      '{a: old, z: k}',
      '{z: k, a: }',
      'z: k',
    );
    const property = fc.property(
      files,
      hostileText.filter((text) => text !== ''),
      (file, text) => {
        assertReadsAs(set(file, { added: text, a: text }), { a: text, z: 'k', added: text });
      },
    );
    fc.assert(property, { ...SEEDED, numRuns: 600 });
  });

  const cases: [string, string, FieldValues, string][] = [
    ['keeps quotes and comments', "a:   'x'  # why\n", { a: 'y' }, "a:   'y'  # why\n"],
    ['leaves a value that is already right', 'a: "x y"', { a: 'x y' }, 'a: "x y"'],
    ['adds below a comment, with the same line end', 'a: x # why\r\n', { b: 1 }, 'a: x # why\r\nb: 1\r\n'],
    ['fills an empty last field before adding another', 'a:\n', { b: 1, a: 2 }, 'a: 2\nb: 1\n'],
    ['parts the fields it adds to an empty flow map', '{}', { a: 1, b: 2 }, '{a: 1, b: 2}'],
    ['adds a field on one line where lines end in CR', 'a: x\r', { b: 1 }, 'a: x\rb: 1\r'],
  ];
  for (const [name, before, values, after] of cases) {
    it(name, () => {
      assert.equal(set(before, values), after);
    });
  }
});
