import assert from 'node:assert/strict';
import fc from 'fast-check';
import markdownIt from 'markdown-it';
import { findConflict } from '../../../../src/text/conflict';
import { headingLines } from '../../../../src/text/markdown/scan';
import { escapeUserText, unescapeUserText } from '../../../../src/text/markdown/user-text';

const PIECES = [
  '\n',
  '\n',
  '\n\n',
  '# ',
  '## ',
  '---',
  '===',
  '```',
  '~~~',
  '<script>',
  '<!--',
  '\\',
  '- ',
  '> ',
  '1. ',
  '  ',
  'a',
  '字',
  '<<<<<<< ',
  '=======',
  '[a]: b',
  ' `x` ',
];
const typed = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 14 })
  .map((parts) => `x\n\n${parts.join('')}`.trimEnd());
const seeded = { seed: 7, numRuns: 2000 };

describe("a person's text in a document", () => {
  it('reads back as it was typed', () => {
    fc.assert(
      fc.property(typed, (text) => unescapeUserText(escapeUserText(text)) === text),
      seeded,
    );
  });

  it('adds no section, HTML or conflict, and swallows nothing after it', () => {
    const parser = markdownIt({ html: true });
    fc.assert(
      fc.property(typed, (text) => {
        const document = `## Before\n\n${escapeUserText(text)}\n\n## After\n`;
        const html = parser.render(document);
        assert.deepEqual(html.match(/<h\d>.*/g), ['<h2>Before</h2>', '<h2>After</h2>']);
        assert.doesNotMatch(html, /<script|<!--/);
        assert.deepEqual(
          Array.from(headingLines(document), (line) => line.text),
          ['Before', 'After'],
        );
        assert.equal(findConflict(document), undefined);
      }),
      seeded,
    );
  });

  it('keeps lists, code spans and closed fences as they are', () => {
    const text = '1. Open `<App>`\n- see **this**\n\n```sh\n# a comment\n---\n```';
    assert.equal(escapeUserText(text), text);
  });
});
