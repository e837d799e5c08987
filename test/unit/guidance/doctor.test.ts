import assert from 'node:assert/strict';
import { checklist, doc, FEATURE, projectWith } from '../../support/documents';
import { problemsOf } from '../rules/support';

describe('the diagnosis', () => {
  it('lists each problem once, also in closed work and in documents that no phase reads', async () => {
    const invalid = doc('draft', 'Text\n', 'summary: a: b');
    const project = projectWith(
      FEATURE,
      {
        'acceptance.md': doc(),
        'design.md': invalid,
        'checklist.yaml': checklist(['pending']),
        'scrap.md': invalid,
      },
      { '.codestable/compound/deep/trick.md': invalid },
    );
    assert.deepEqual(
      (await problemsOf(project)).map(
        ({ file, line, severity }) => `${file}:${line} ${severity}`,
      ),
      [
        '.codestable/compound/deep/trick.md:3 error',
        `${FEATURE}/checklist.yaml:2 warning`,
        `${FEATURE}/design.md:3 error`,
        `${FEATURE}/scrap.md:3 error`,
      ],
    );
  });
});
