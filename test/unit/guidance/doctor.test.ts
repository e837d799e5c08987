import assert from 'node:assert/strict';
import { adviceAt, checklist, design, doc, FEATURE, projectWith } from '../../support/documents';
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
      (await problemsOf(project)).map(({ file, line, severity }) => `${file}:${line} ${severity}`),
      [
        '.codestable/compound/deep/trick.md:3 error',
        `${FEATURE}/checklist.yaml:2 warning`,
        `${FEATURE}/design.md:3 error`,
        `${FEATURE}/scrap.md:3 error`,
      ],
    );
  });
});

describe("a gate's advice", () => {
  const faulty = `${design('draft', 'created: soon', 'topic: a: b')}See \`store.ts:9\`.\n`;
  const others = { 'src/store.ts': 'one line\n', '.codestable/compound/other.md': '[a](gone.md)\n' };
  const placesAt = (settings = '') => {
    const project = projectWith(
      FEATURE,
      { 'design.md': faulty },
      { ...others, '.codestable/stablehand.yaml': settings },
    );
    return adviceAt(project, 'export')?.map((point) => point.split(' ', 3).join(' '));
  };

  it('has the errors, then the warnings, of its own documents', () => {
    assert.deepEqual(placesAt(), [
      'design.md:7: Invalid YAML:',
      'design.md:6: "soon" is',
      'design.md:44: store.ts ends',
    ]);
  });

  it('leaves out what is lowered to a remark, or off', () => {
    assert.deepEqual(placesAt('rules: {bad-date: info, anchor-line-gone: off}'), [
      'design.md:7: Invalid YAML:',
    ]);
  });
});
