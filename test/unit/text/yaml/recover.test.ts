import assert from 'node:assert/strict';
import fc from 'fast-check';
import { LineMap } from '../../../../src/text/lines';
import { nodeAt } from '../../../../src/text/yaml/nodes';
import { readYaml } from '../../../../src/text/yaml/read';
import { hostileText, SEEDED, valueOf } from '../support';

function faultsOf(text: string): [number, string][] {
  return readYaml(text).faults.map(({ offset, rule }) => [new LineMap(text).lineAt(offset), rule]);
}

describe('invalid YAML', () => {
  const causes: [line: string, action: unknown, cause: RegExp][] = [
    ['    action: fix: the store', 'fix: the store', /contains ": " needs quotes/],
    ['    action: `load` reads', '`load` reads', /starts with/],
    ['    action: **bold** text', '**bold** text', /starts with/],
    ['    action: @scope/name', '@scope/name', /starts with/],
    ['    action: "Save" is shown', '"Save" is shown', /follows the closing quote/],
    ['    action: "say "hi" twice"', 'say "hi" twice', /follows the closing quote/],
    [String.raw`    action: "C:\data\x"`, String.raw`C:\data\x`, /backslash/],
    ['    action: "never closed', 'never closed', /quote is never closed/],
    ['    action: [a, b', ['a', 'b'], /bracket is never closed/],
    ['    action: [api] add a route', '[api] add a route', /needs quotes/],
    ['    action：保存', '保存', /full-width punctuation/],
    ['    action:save', 'save', /needs a space/],
    ['    action:\u00A0save', 'save', /space follows the colon/],
    ['\taction: save', 'save', /tab/],
    ['\u3000\u3000action: save', 'save', /full-width or no-break space/],
  ];
  for (const [line, action, cause] of causes) {
    it(`reads ${JSON.stringify(line)} as meant, and names its line and cause`, () => {
      const text = `steps:\n  - id: "1"\n${line}\n    status: done\n  - id: 2\n    status: pending\n`;
      const { root, faults } = readYaml(text);
      assert.deepEqual(valueOf(root), {
        steps: [
          { id: '1', action, status: 'done' },
          { id: '2', status: 'pending' },
        ],
      });
      assert.deepEqual(faultsOf(text), [[3, 'yaml-syntax']]);
      assert.match(faults[0]!.message, cause);
    });
  }

  const files: [name: string, text: string, value: unknown, line: number][] = [
    ['a code fence', '```yaml\na: 1\n```\n', { a: '1' }, 1],
    ['two documents', '---\na: 1\n---\nb: 2\n', { a: '1', b: '2' }, 4],
    ['full-width colons throughout', 'slug：a\nstatus：done\n', { slug: 'a', status: 'done' }, 1],
    [
      'no-break spaces after every colon',
      'slug:\u00A0a\nstatus:\u00A0done\n',
      { slug: 'a', status: 'done' },
      1,
    ],
    ['a field indented too little', 's:\n  - a: 1\n   b: 2\n', { s: [{ a: '1', b: '2' }] }, 3],
    [
      'a block text after the fault',
      'a: b: c\nd: |\n  e: f\n  g\nh: 1',
      { a: 'b: c', d: 'e: f\ng\n', h: '1' },
      1,
    ],
    ['a list at the top', '- a: b: c\n- a: d\n', [{ a: 'b: c' }, { a: 'd' }], 1],
    [
      'a quote closed only by a later line',
      'a: "one\nb: 2\nc: 3\nd: "four"\n',
      { a: 'one', b: '2', c: '3', d: 'four' },
      1,
    ],
    ['a bare quoted item', 's:\n  - ok\n  - "Save" is shown\n', { s: ['ok', '"Save" is shown'] }, 3],
    [
      'a flow entry with a colon',
      's:\n  - {name: a: b, status: done}\n',
      { s: [{ name: 'a: b', status: 'done' }] },
      2,
    ],
  ];
  for (const [name, text, value, line] of files) {
    it(`reads a file with ${name}`, () => {
      assert.deepEqual(valueOf(readYaml(text).root), value);
      assert.deepEqual(faultsOf(text), [[line, 'yaml-syntax']]);
    });
  }

  it('keeps the first non-empty value of a repeated key, and reports each repeat', () => {
    const text = 'a:\na: first\na: second\n';
    assert.deepEqual(valueOf(readYaml(text).root), { a: 'first' });
    assert.deepEqual(faultsOf(text), [
      [2, 'repeated-key'],
      [3, 'repeated-key'],
    ]);
  });

  it('reports a repeated key beside a syntax fault', () => {
    assert.deepEqual(faultsOf('a: b: c\na: d\n'), [
      [1, 'yaml-syntax'],
      [2, 'repeated-key'],
    ]);
  });

  it('keeps the field above any broken text', () => {
    const line = fc.tuple(fc.constantFrom('', 'k: ', '  k: ', '- ', '  - k: ', '\t'), hostileText);
    const property = fc.property(fc.array(line), (lines) => {
      const text = `status: done\nnext: 1\n${lines.map((parts) => parts.join('')).join('\n')}`;
      assert.equal(valueOf(nodeAt(readYaml(text).root, 'status')), 'done');
    });
    fc.assert(property, SEEDED);
  });
});
