import assert from 'node:assert/strict';
import { applyEdits } from '../../../src/text/edits';
import { readFrontmatter, setFrontmatter } from '../../../src/text/frontmatter';
import { valueOf } from './support';

describe('readFrontmatter', () => {
  const forms: [name: string, text: string, body: string, fault?: RegExp][] = [
    ['between dashes', '---\nstatus: draft\n---\nBody', 'Body'],
    ['with CRLF and trailing spaces', '--- \r\nstatus: draft\r\n---\t\r\nBody', 'Body'],
    ['after blank lines', '\n \n---\nstatus: draft\n---\nBody', 'Body'],
    ['closed by dots', '---\nstatus: draft\n...\nBody', 'Body'],
    ['that ends the file', '---\nstatus: draft\n---', ''],
    ['between full-width dashes', '－－－\nstatus: draft\n－－－\nBody', 'Body', /three plain hyphens/],
    ['in a YAML fence', '```yaml\nstatus: draft\n```\nBody', 'Body', /code fence/],
    ['of a fenced document', '```markdown\n---\nstatus: draft\n---\nBody', 'Body', /code fence/],
    ['that is never closed', '---\nstatus: draft\n\nBody', '\nBody', /never closed/],
    [
      'left open above a rule',
      '---\nstatus: draft\n\n# T\n\nText\n\n---\n',
      '\n# T\n\nText\n\n---\n',
      /never closed/,
    ],
  ];
  for (const [name, text, body, fault] of forms) {
    it(`reads frontmatter ${name}`, () => {
      const { root, bodyStart, faults } = readFrontmatter(text);
      assert.deepEqual(valueOf(root), { status: 'draft' });
      assert.equal(text.slice(bodyStart), body);
      assert.match(faults.map(({ message }) => message).join(), fault ?? /^$/);
    });
  }

  for (const text of [
    '',
    '# T\n---\nstatus: draft\n---\n',
    '---\nJust prose.\n---\n',
    '```yaml\nport: 80\n```\n',
  ]) {
    it(`finds none in ${JSON.stringify(text)}`, () => {
      assert.deepEqual(readFrontmatter(text), { root: undefined, faults: [], bodyStart: 0, closed: true });
    });
  }
});

describe('setFrontmatter', () => {
  for (const [name, before, after] of [
    ['changes only the value', '---\nstatus: draft # why\n---\n', '---\nstatus: approved # why\n---\n'],
    ['adds a missing field last', '---\na: 1\n---\n', '---\na: 1\nstatus: approved\n---\n'],
    ['fills empty frontmatter', '---\n---\nBody', '---\nstatus: approved\n---\nBody'],
    [
      "adds frontmatter with the file's line ends",
      '# T\r\n',
      '---\r\nstatus: approved\r\n---\r\n\r\n# T\r\n',
    ],
    [
      'changes invalid frontmatter in place',
      '---\na: b: c\nstatus：draft\n---\n',
      '---\na: b: c\nstatus：approved\n---\n',
    ],
  ] as const) {
    it(name, () => {
      assert.equal(
        applyEdits(before, setFrontmatter(before, readFrontmatter(before), { status: 'approved' })),
        after,
      );
    });
  }
});
