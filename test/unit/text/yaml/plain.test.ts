import assert from 'node:assert/strict';
import { Prose } from '../../../../scripts/bench/prose';
import { parsePlain } from '../../../../src/text/yaml/plain';
import { parseStrict } from '../../../../src/text/yaml/strict';

const SAMPLES = [
  'doc_type: feature-design\nstatus: approved\nsummary: 订单导出，见 `a.ts:3`\ntags: [a, "b c",d]\nlinks: []\n',
  'feature: x\n\n# note\nsteps:\n  - action: "One: two"\n    status: done\n  - action: \'Two\'\n    status:\nchecks:\n- ~\n- b\n',
  'a:\r\n  b:\r\n    -  c: null\r\n       d:\r\n       - e\r\n  f: g#h\r\nlast:',
];
const PIECES = [
  ...Array.from(' \n\r\t-:#,[]{}"\'\\&*!|>%@`?~.=<a0：，\u00A0\u3000\u0085\u2028\uFEFF\0😀'),
  ...['  ', '- ', ': ', ' #', '\n  ', '\n- ', '\n  - ', '\n---\n', '\n...\n', 'null', 'status: ', '\r\n'],
];
const MUTANTS = 30_000;

/** Whether the short cut took the text. If it did, the full parser must agree in every node and offset. */
function isTakenRightly(yaml: string): boolean {
  const [text, start, end] = [`---\n${yaml}---\n`, 4, 4 + yaml.length];
  const root = parsePlain(text, start, end);
  const expected = { documents: [root], repeatedKeys: [], swallowedFields: undefined };
  if (root) assert.deepEqual(parseStrict(text, start, end), expected, JSON.stringify(yaml));
  return root !== undefined;
}

describe('the short cut for plain YAML', () => {
  it('reads maps, lists, quotes and brackets as the full parser does', () => {
    for (const sample of SAMPLES) assert.ok(isTakenRightly(sample), sample);
  });

  it('leaves the rest to the full parser', () => {
    const others = [
      '',
      'a: b\n  c\n',
      'a: |\n  b\n',
      'a: b # c\n',
      'a: 1\na: 2\n',
      'a: *b\n',
      'a: b: c\n',
      '- a\n',
    ];
    for (const yaml of others) assert.equal(parsePlain(yaml), undefined, yaml);
  });

  it('agrees with it on whatever it takes of damaged texts', () => {
    const random = new Prose(7);
    let taken = 0;
    for (let count = 0; count < MUTANTS; count++) {
      let yaml = random.pick(SAMPLES);
      for (let edits = random.below(4); edits >= 0; edits--) {
        const at = random.below(yaml.length + 1);
        const added = random.chance(80) ? random.pick(PIECES) : '';
        yaml = yaml.slice(0, at) + added + yaml.slice(at + random.below(3));
      }
      if (isTakenRightly(yaml)) taken++;
    }
    assert.ok(taken > MUTANTS / 20);
  });
});
