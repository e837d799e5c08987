import assert from 'node:assert/strict';
import { changeDocument } from '../../../../src/workflows/common/change-document';
import { doc, expectKind, lines, source } from '../../../support/documents';

describe('setting the status of a document', () => {
  const change = (text: string): ReturnType<typeof changeDocument> =>
    changeDocument(source(text), { fields: { status: 'passed' }, description: '' });
  const written = (text: string): string => String(expectKind(change(text)!, 'change').after);

  it('keeps comments, quotes, line ends and the byte-order mark', () => {
    const text = '\uFEFF---\r\n# mine\r\nstatus:  "draft" # why\r\nz: 1\r\n---\r\nText  \r\n';
    assert.equal(written(text), text.replace('draft', 'passed'));
  });

  it('works in frontmatter that is invalid elsewhere', () => {
    const text = doc('draft', 'Text\n', 'summary: a: b: `c`');
    assert.equal(written(text), text.replace('draft', 'passed'));
  });

  for (const [before, after] of [
    ['**draft** (by the agent)', '**passed** (by the agent)'],
    ['draft since May', 'passed since May'],
    ['In progress', 'passed'],
    ['not started', 'passed'],
    ['ready for review, see below', 'passed, see below'],
    ['pending user review', 'passed'],
    ['草稿（待看）', 'passed（待看）'],
  ] as const) {
    it(`turns the status line "${before}" into "${after}"`, () => {
      assert.equal(written(`> Status: ${before}\n`), doc('passed', `> Status: ${after}\n`));
    });
  }

  it('keeps a status line in step with the frontmatter that it repeats', () => {
    assert.equal(written(doc('draft', '> Status: Draft\n')), doc('passed', '> Status: passed\n'));
  });

  it('leaves a status line that says something else', () => {
    assert.equal(written(doc('draft', '> Status: on staging\n')), doc('passed', '> Status: on staging\n'));
  });

  it('refuses to mend a field if that would turn text of the body into frontmatter', () => {
    const text = '---\nstatus: a: b\n\n## Notes\nlater: text\n---\n';
    assert.equal(change(text)?.kind, 'refusal');
  });

  it('changes nothing that is so already', () => {
    assert.equal(change(doc('passed')), undefined);
  });

  it('refuses a file with conflict markers, at their line', () => {
    const text = doc('draft', lines('<<<<<<< ours', 'a', '=======', 'b', '>>>>>>> theirs'));
    assert.deepEqual(expectKind(change(text)!, 'refusal').at, { file: 'note.md', line: 5 });
  });
});
