import assert from 'node:assert/strict';
import { json, succeed } from './run';
import { checklist, design, FEATURE, projectWith } from '../../support/documents';

describe('stablehand show', () => {
  const project = projectWith(FEATURE, {
    'design.md': design('approved', 'requirement: backup'),
    'checklist.yaml': checklist(['done'], ['failed']),
  });

  it('gives files, entries, conditions and links as JSON', () => {
    const shown = json(project, 'show', 'export');
    const file = `${FEATURE}/checklist.yaml`;
    assert.deepEqual(shown.files, [
      { path: `${FEATURE}/design.md`, role: 'design' },
      { path: file, role: 'checklist' },
    ]);
    assert.deepEqual(shown.checklist, {
      steps: [{ number: 1, label: 'Step 1', status: 'done', line: 2 }],
      checks: [{ number: 1, label: 'Check 1', status: 'failed', line: 5 }],
    });
    assert.deepEqual(shown.conditions, [
      {
        message: 'Acceptance needs every check passed, and check 1 failed: Check 1',
        blocks: true,
        file,
        line: 5,
      },
    ]);
    assert.deepEqual(shown.links, ['requirement/backup']);
  });

  it('marks each entry in text', () => {
    assert.match(
      succeed(project, 'show', 'export'),
      /^Export books\n[^]*Waits on +the agent[^]*1\. +\[x\] +Step 1[^]*1\. +\[!\] +Check 1[^]*unmet/,
    );
  });
});
