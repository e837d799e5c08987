import assert from 'node:assert/strict';
import fc from 'fast-check';
import markdownIt from 'markdown-it';
import { oneLine } from '../../../../src/text/display';
import { escapeMarkdown, plainText } from '../../../../src/text/markdown/inline';
import { hostileText, SEEDED } from '../support';

const markdown = markdownIt({ html: true });
const line = hostileText.filter((text) => oneLine(text) !== '');

describe('escapeMarkdown', () => {
  for (const [place, template] of Object.entries({
    paragraph: 'TEXT',
    heading: '# TEXT',
    'list item': '- TEXT',
    'table cell': '| a |\n|---|\n| TEXT |',
  })) {
    it(`makes a ${place} show exactly the text`, () => {
      const property = fc.property(line, (text) => {
        assert.equal(
          markdown.render(template.replace('TEXT', () => escapeMarkdown(text))),
          markdown.render(template).replace('TEXT', () => markdown.utils.escapeHtml(oneLine(text))),
        );
      });
      fc.assert(property, { ...SEEDED, numRuns: 500 });
    });
  }

  it('leaves ordinary text readable', () => {
    assert.equal(escapeMarkdown('Fix due_date in C# (v1.2) & more!'), 'Fix due_date in C# (v1.2) & more!');
  });
});

describe('plainText', () => {
  it('drops bold, links and escapes, but leaves code', () => {
    assert.equal(plainText('**Read** [the file](a.md) \\* `**x**`'), 'Read the file * `**x**`');
  });

  it('gives back what was escaped', () => {
    const property = fc.property(line, (text) => {
      assert.equal(plainText(escapeMarkdown(text)), oneLine(text));
    });
    fc.assert(property, { ...SEEDED, numRuns: 1000, examples: [['run `a_*` now'], ['a\\**b']] });
  });
});
