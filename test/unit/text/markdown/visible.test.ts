import assert from 'node:assert/strict';
import { visibleText } from '../../../../src/text/markdown/visible';

describe('the visible text of Markdown', () => {
  const cases = [
    ['a comment', 'a <!-- b --> c', 'a c'],
    ['a comment over paragraphs', 'a\r\n<!-- b\r\n\r\n- c -->\r\nd', 'a d'],
    ['a fence, up to a closing as long', 'a\n````\n```\nb\n````\nc', 'a c'],
    ['a fence that never closes', 'a\n~~~\nb', 'a'],
    ['no fence inside a comment', '<!--\n```\n-->\na', 'a'],
    ['no comment inside a fence', '```\n<!--\n```\na -->', 'a -->'],
    ['no comment in inline code, or after a backslash', '`<!--` a \\<!-- b -->', '`<!--` a \\<!-- b -->'],
    ['no comment that never closes', '<!-- a\nb', '<!-- a b'],
    ['no comment from one list item into the next', '- a <!--\n- b -->', '- a <!-- - b -->'],
  ] as const;
  for (const [what, markdown, words] of cases) {
    it(`hides ${what}`, () => {
      const { text } = visibleText(markdown);
      assert.equal(text.trim().replace(/\s+/g, ' '), words);
      assert.equal(text.replace(/[^\r\n]/g, '.'), markdown.replace(/[^\r\n]/g, '.'));
    });
  }
});
