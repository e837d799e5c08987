import assert from 'node:assert/strict';
import { hasProse, headingLines, labelledValue, labelPattern } from '../../../../src/text/markdown/scan';

describe('headingLines', () => {
  it('passes over fenced examples and closing marks', () => {
    const text = '````\n```\n# no\n```\n````\n#no\n## Yes ##\n#\u3000C#\n';
    assert.deepEqual(
      Array.from(headingLines(text), (line) => [line.level, line.text]),
      [
        [2, 'Yes'],
        [1, 'C#'],
      ],
    );
  });
});

describe('labelledValue', () => {
  for (const line of [
    'Status: draft',
    '> **Status**: draft',
    '- **状态：** draft',
    'Owner: me · status: draft · P1',
  ]) {
    it(`finds the value in "${line}"`, () => {
      const text = `# T\n${line}\n`;
      const start = text.indexOf('draft');
      assert.deepEqual(labelledValue(text, labelPattern('status', '状态'), 0, text.length), {
        value: 'draft',
        start,
        end: start + 5,
      });
    });
  }

  it('passes over the word in a sentence', () => {
    assert.equal(labelledValue('The HTTP status: 404', labelPattern('status'), 0, 20), undefined);
  });
});

describe('hasProse', () => {
  for (const [text, expected] of [
    ['# T\n\n## Cause\n', false],
    ['<!-- say\nwhy -->\n', false],
    ['- {what}\n1. TODO\n- [ ] …\n（待填写）', false],
    ['**Expected**:\n> Date: 2026-05-20\n|---|', false],
    ['<!-- hint --> It crashes.', true],
    ['- 会崩溃', true],
    ['**Expected**: a list', true],
    ['## An open `<!--` hides the page\nIt crashes.', true],
  ] as const) {
    it(`is ${String(expected)} for ${JSON.stringify(text)}`, () => {
      assert.equal(hasProse(text), expected);
    });
  }
});
