import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parse } from 'yaml';
import { editsBetween } from '../../../src/text/difference';
import { applyEdits } from '../../../src/text/edits';
import { mendSyntax, readAs, type Format } from '../../../src/text/mend-syntax';
import { hostileText, SEEDED, valueOf } from './support';

function mended(text: string, format: Format = 'yaml'): string | undefined {
  const edits = mendSyntax(text, format);
  return edits && applyEdits(text, edits);
}

/** By another parser than the product's. Every scalar is text, and a null is empty. */
function strictly(text: string): unknown {
  const nulls = {
    tag: 'tag:yaml.org,2002:null',
    default: true,
    test: /^(?:~|null|Null|NULL|)$/,
    resolve: () => '',
  };
  return parse(text, { schema: 'failsafe', customTags: [nulls], logLevel: 'error' });
}

const isBroken = (text: string) => readAs(text, 'yaml').faults.some(({ rule }) => rule === 'yaml-syntax');

describe('mending syntax', () => {
  for (const [name, before, after] of [
    [
      'values',
      'a: b: c # note\nd: `e`\nf: "C:\\x"\ng: [h, i\nok: 1\n',
      'a: "b: c" # note\nd: "`e`"\nf: C:\\x\ng: [h, i]\nok: 1\n',
    ],
    ['punctuation', 'steps：\n\u3000－ id：甲\n\u3000\u3000name:乙\n', 'steps:\n  - id: 甲\n    name: 乙\n'],
    ['an unindented list', 's:\n- a: b: c\n  d: |\n    e: f\n', 's:\n- a: "b: c"\n  d: |\n    e: f\n'],
    ['a field indented too little', 's:\n  - a: 1\n   b: 2\n', 's:\n  - a: 1\n    b: 2\n'],
    ['a fence', '```yaml\na: 1\n```\n', 'a: 1\n'],
    ['two documents', '---\na: 1\n---\nb: 2\n', '---\na: 1\nb: 2\n'],
  ] as const) {
    it(`mends ${name}`, () => {
      assert.equal(mended(before), after);
    });
  }

  for (const [name, before] of [
    ['unclosed', '---\nstatus: draft\n\n# T\n'],
    ['fenced', '```yaml\nstatus: draft\n```\n\n# T\n'],
    ['fenced with its hyphens', '```yaml\n---\nstatus: draft\n---\n```\n\n# T\n'],
    ['fenced with its document', '```markdown\n---\nstatus: draft\n---\n\n# T\n```\n'],
    ['full-width', '－－－\nstatus：draft\n－－－\n\n# T\n'],
  ] as const) {
    it(`mends frontmatter that is ${name}`, () => {
      assert.equal(mended(before, 'markdown'), '---\nstatus: draft\n---\n\n# T\n');
    });
  }

  it('offers nothing where a line would be lost', () => {
    assert.equal(mended('a: 1\nsome words\nb: 2\n'), undefined);
    assert.equal(mended('---\na: 1\n---\n- [x] build\n'), undefined);
  });

  it('survives a value that begins with an invisible character and goes on below', () => {
    assert.doesNotThrow(() => mended('---\ntype: \uFEFF\n  - review\nfeature: a', 'markdown'));
  });

  const word = fc.constantFrom(
    'fix: it',
    '`a` b',
    '**done** (2)',
    '@a/b',
    '"Save" opens',
    '"open',
    '"C:\\q"',
    '[a, b',
    '[x] y',
    '保存',
    'null',
    "it's",
    '{a: b: c}',
  );
  const layout = fc.tuple(
    fc.constantFrom('    ', '    ', '\t', '\u3000\u3000', '   '),
    fc.constantFrom(': ', ': ', '：', ':\u00A0'),
  );
  const fileOf = (value: fc.Arbitrary<string>) =>
    fc
      .tuple(
        value,
        fc.array(fc.tuple(value, layout, value), { minLength: 1, maxLength: 4 }),
        fc.constantFrom('\n', '\r\n'),
      )
      .map(([top, steps, end]) =>
        [
          `summary: ${top}`,
          'steps:',
          ...steps.flatMap(([first, [indent, colon], second]) => [
            `  - action: ${first}`,
            `${indent}status${colon}${second}`,
          ]),
          '',
        ].join(end),
      );

  it('lets a strict parser read whatever the lenient one took from a file broken in the usual ways', () => {
    const property = fc.property(fileOf(word).filter(isBroken), (text) => {
      assert.deepEqual(strictly(mended(text)!), valueOf(readAs(text, 'yaml').root));
    });
    fc.assert(property, SEEDED);
  });

  it('does the same with any text, or offers nothing', () => {
    let offered = 0;
    // The other parser does not take a carriage return alone for a line end.
    const property = fc.property(
      fileOf(hostileText.filter((text) => !text.includes('\r'))).filter(isBroken),
      (text) => {
        const result = mended(text);
        if (result === undefined || readAs(result, 'yaml').faults.length > 0) return;
        offered++;
        assert.deepEqual(strictly(result), valueOf(readAs(text, 'yaml').root));
      },
    );
    fc.assert(property, SEEDED);
    assert.ok(offered > SEEDED.numRuns / 3, String(offered));
  });

  it('finds edits between any two texts', () => {
    const text = fc.array(hostileText).map((parts) => parts.join('\n'));
    fc.assert(
      fc.property(text, text, (a, b) => applyEdits(a, editsBetween(a, b)) === b),
      SEEDED,
    );
  });
});
