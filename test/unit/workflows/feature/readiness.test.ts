import assert from 'node:assert/strict';
import { designAdvice } from '../../../../src/workflows/feature/readiness';
import { design, DESIGN_BODY, lines, source } from '../../../support/documents';

describe('advice on a design', () => {
  const advice = (text: string): string[] => designAdvice(source(text)).map(({ message }) => message);

  it('is empty for one that is ready', () => {
    assert.deepEqual(advice(design()), []);
  });

  for (const [from, to, expected] of [
    ['[csv]', '[]', 'Not filled in: tags.'],
    ['## 0. Terms', '## 0. Intro', 'The section "Terms" is missing.'],
    ['An export is one CSV file.', '{terms}', 'The section "Terms" is empty.'],
    ['- No PDF', '', 'No non-goals are listed.'],
    ['- The File menu', '', 'No mount points are listed.'],
    [/^4\. .*\n/m, '', 'The number of steps is 3; the method asks for 4 to 8.'],
    [/^\d\. .*\n/gm, '', 'No steps were found.'],
    [' Exit signal: commas survive', '', 'Steps without an exit signal: 2.'],
    [
      'It adds no new capability.',
      'It is small.',
      'It names no requirement, and does not say that it adds no capability.',
    ],
  ] as const) {
    it(`says: ${expected}`, () => {
      assert.deepEqual(advice(design().replace(from, to)), [expected]);
    });
  }

  it('takes a named requirement for an answer', () => {
    assert.deepEqual(advice(design('draft', 'requirement: backup').replace('adds no new', 'adds a')), []);
  });

  it('asks less of a fast-forward design', () => {
    const body = lines('## Acceptance criteria', '- It opens', '## Steps', '1. Do it; exit signal: it opens');
    assert.deepEqual(advice(design().replace(DESIGN_BODY, body)), []);
  });
});
