import assert from 'node:assert/strict';
import { design, doc, FEATURE, ISSUE, projectWith } from '../../../support/documents';

describe('the role of a file', () => {
  function roles(folder: string, files: Record<string, string>): Record<string, string | undefined> {
    const [item] = projectWith(folder, files).index().items;
    return Object.fromEntries(item!.documents.map(({ path, role }) => [path.slice(folder.length + 1), role]));
  }

  for (const [folder, name, role] of [
    [FEATURE, 'export-design.md', 'design'],
    [FEATURE, '2026-05-01-export-design.md', 'design'],
    [FEATURE, 'design.md', 'design'],
    [FEATURE, 'Design.md', 'design'],
    [FEATURE, 'old-name-design.md', 'design'],
    [FEATURE, 'export-design-review.md', 'design-review'],
    [FEATURE, 'export-code-review.md', 'review'],
    [FEATURE, 'checklist.yml', 'checklist'],
    [FEATURE, 'checklist.md', 'checklist'],
    [FEATURE, 'redesign.md', undefined],
    [FEATURE, 'design.png', undefined],
    [ISSUE, 'approval-report.md', 'approval-report'],
    [ISSUE, 'crash-fix-note.md', 'fix-note'],
    ['.codestable/feature/undated', 'undated-intent.md', 'intent'],
    ['.codestable/features/code', 'code-review.md', 'review'],
  ] as const) {
    it(`is ${role ?? 'none'} for ${name}`, () => {
      assert.deepEqual(roles(folder, { [name]: doc() }), { [name]: role });
    });
  }

  it('goes to the exact name when another only ends the same', () => {
    assert.deepEqual(roles(ISSUE, { 'a-load-report.md': doc(), 'report.md': doc() }), {
      'report.md': 'report',
      'a-load-report.md': undefined,
    });
  });

  it('comes from doc_type when the name says nothing', () => {
    assert.deepEqual(roles(FEATURE, { 'plan.md': design('draft', 'doc_type: feature-design') }), {
      'plan.md': 'design',
    });
  });
});
