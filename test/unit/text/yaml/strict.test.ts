import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parse, stringify } from 'yaml';
import { namesAt, nodeAt } from '../../../../src/text/yaml/nodes';
import { readYaml } from '../../../../src/text/yaml/read';
import { hostileText, SEEDED, valueOf } from '../support';

const key = fc.constantFrom('a', 'status', 'steps', '标题', 'two words', '__proto__x');
const printable = hostileText.map((text) => text.replace(/[\u0085\u2028\uFEFF]/g, ''));
const { map: documents } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, printable, fc.array(tie('value'), { maxLength: 3 }), tie('map')),
  map: fc.dictionary(key, tie('value'), { maxKeys: 3, noNullPrototype: true }),
}));
const styles = fc.record({
  indent: fc.constantFrom(2, 4),
  indentSeq: fc.boolean(),
  collectionStyle: fc.constantFrom('any', 'flow'),
  defaultStringType: fc.constantFrom('PLAIN', 'QUOTE_SINGLE', 'QUOTE_DOUBLE'),
});

describe('valid YAML', () => {
  it('reads as the yaml package reads it', () => {
    const property = fc.property(
      documents,
      styles,
      fc.constantFrom('\n', '\r\n'),
      (value, style, lineEnd) => {
        const text = stringify(value, style).replaceAll('\n', lineEnd);
        const { root, faults } = readYaml(text);
        assert.deepEqual(faults, [], text);
        assert.deepEqual(valueOf(root), parse(text, { schema: 'failsafe' }), text);
      },
    );
    fc.assert(property, SEEDED);
  });

  it('keeps scalars as written, and a null as empty text', () => {
    const { root } = readYaml('a: 01\nb: 2026-05-20\nc: no\nd: ~\ne:\nf: "null"');
    assert.deepEqual(valueOf(root), { a: '01', b: '2026-05-20', c: 'no', d: '', e: '', f: 'null' });
  });

  for (const written of [
    'plain text',
    '"a # b"',
    "'it''s'",
    '""',
    '[a, [b], "]"]',
    '{a: [], b: }',
    '[a, # ]\n  b]',
    '*x',
  ]) {
    it(`spans exactly ${JSON.stringify(written)}`, () => {
      const text = `skipped\nx: &x 1\nkey: ${written} # note ]\nz: 1`;
      const node = nodeAt(readYaml(text, 8).root, 'key')!;
      assert.equal(text.slice(node.start, node.end), written);
    });
  }

  it('starts a block text at its own mark, not at one in a comment', () => {
    const text = '- a # x > y\n- |\n  b\n';
    const { root } = readYaml(text);
    assert.ok(root?.kind === 'list');
    assert.equal(text.slice(root.items[1]!.start, root.items[1]!.end), '|\n  b');
  });

  it('gives names from a list or from any kind of comma', () => {
    const { root } = readYaml('a: [x, " y "]\nb: x，y、z,');
    assert.deepEqual(
      [namesAt(root, 'a'), namesAt(root, 'b')],
      [
        ['x', 'y'],
        ['x', 'y', 'z'],
      ],
    );
  });
});

describe('YAML limits', () => {
  const flow = (depth: number) => `${'['.repeat(depth)}a${']'.repeat(depth)}`;
  const block = (depth: number) =>
    Array.from({ length: depth }, (_, level) => `${' '.repeat(level)}a:`).join('\n') + ' x';

  for (const [name, nested] of Object.entries({ flow, block })) {
    it(`reads 64 ${name} levels and names the limit beyond`, () => {
      assert.deepEqual(readYaml(nested(64)).faults, []);
      for (const depth of [65, 1000]) {
        const { root, faults } = readYaml(nested(depth));
        assert.equal(root, undefined);
        assert.match(faults[0]!.message, /limit of 64 levels/);
      }
    });
  }

  it('follows a few aliases', () => {
    assert.deepEqual(valueOf(readYaml('a: &x [1]\nb: *x').root), { a: ['1'], b: ['1'] });
  });

  it('stops aliases that multiply', () => {
    const levels = Array.from({ length: 12 }, (_, n) => `k${n + 1}: &k${n + 1} [${`*k${n},`.repeat(9)}]`);
    const { root, faults } = readYaml(['k0: &k0 x', ...levels].join('\n'));
    assert.equal(root, undefined);
    assert.match(faults[0]!.message, /aliases past the limit/);
  });
});
