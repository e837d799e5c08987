import assert from 'node:assert/strict';
import { statusOf, titleOf } from '../../../../src/workflows/common/document';
import { doc, source } from '../../../support/documents';

describe('the status of a document', () => {
  for (const [place, text, expected] of [
    ['the frontmatter before a status line', doc('draft', '> Status: done\n'), 'draft'],
    ['a quoted line with emphasis', '# T\n\n> **Status**: Approved\n', 'Approved'],
    ['a Chinese line among other facts', '# T\n\n日期：5 月 | 状态：已完成 | 作者：某\n', '已完成'],
    ['no line below the first section', '# T\n\n## One\n\nStatus: done\n', undefined],
    ['no line in a code fence', '# T\n\n```\nStatus: done\n```\n', undefined],
  ] as const) {
    it(`comes from ${place}`, () => {
      assert.equal(statusOf(source(text)), expected);
    });
  }
});

describe('the title of a document', () => {
  for (const [place, text, expected] of [
    ['its summary before its heading', doc('draft', '# Heading\n', 'summary: Summary'), 'Summary'],
    ['its first heading, without markup', '# A **bold** [plan](x)\n', 'A bold plan'],
    ['no heading that is one of its sections', '## 1. Symptom\n\n## 2. Steps\n', undefined],
  ] as const) {
    it(`comes from ${place}`, () => {
      assert.equal(titleOf(source(text)), expected);
    });
  }
});
