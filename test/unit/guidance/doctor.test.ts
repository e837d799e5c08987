import assert from 'node:assert/strict';
import { diagnose } from '../../../src/guidance/doctor';
import { checklist, doc, FEATURE, projectWith } from '../../support/documents';

describe('the diagnosis', () => {
  it('lists each problem once, also in closed work and in documents that no phase reads', () => {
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
      diagnose(project.files, project.index()).map(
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
