import assert from 'node:assert/strict';
import { looseDocuments } from '../../../../src/workflows/onboarding/loose-documents';
import { destinationOf, nameFault } from '../../../../src/workflows/onboarding/placement';
import { lines } from '../../../support/documents';
import { TestProject, type Tree } from '../../../support/project';

const sections = (...headings: string[]) =>
  lines('# Title', ...headings.flatMap((heading) => [`## ${heading}`, 'Words.']));

function guesses(files: Tree): string[] {
  const options = { root: 'R', today: '2026-05-20', hasIndex: false };
  return looseDocuments(new TestProject(files).snapshot(), Object.keys(files), options).map((document) => {
    assert.equal(nameFault(document), undefined);
    return `${document.confidence} ${destinationOf('R', document)}`;
  });
}

describe('loose documents', () => {
  for (const [path, text, expected] of [
    ['ARCHITECTURE.md', sections('Parts'), 'high R/architecture/ARCHITECTURE.md'],
    ['docs/架构设计.md', sections('模块'), 'high R/architecture/ARCHITECTURE.md'],
    ['docs/architecture/EventBus.md', sections('Parts'), 'high R/architecture/event-bus.md'],
    [
      'adr/0007-queues.md',
      `Date: 2024-02-03\n${sections('Why')}`,
      'high R/compound/2024-02-03-decision-0007-queues.md',
    ],
    [
      'design/2025-01-02-auth.md',
      sections('Goals', 'Non-goals', 'Proposal'),
      'high R/features/2025-01-02-auth/auth-design.md',
    ],
    ['docs/x.md', `---\ndoc_type: trick\n---\n${sections('A')}`, 'high R/compound/2026-05-20-trick-x.md'],
    ['docs/登录需求.md', sections('用户故事', '边界'), 'medium R/requirements/登录需求.md'],
    [
      'docs/crash.md',
      sections('Steps to reproduce', 'Expected', 'Actual'),
      'medium R/issues/2026-05-20-crash/crash-report.md',
    ],
    [
      'docs/adr/template.md',
      sections('Context', 'Decision'),
      'low R/compound/2026-05-20-decision-template.md',
    ],
    ['docs/learning-slow-start.md', sections('A'), 'medium R/compound/2026-05-20-learning-slow-start.md'],
    [
      'DESIGN.md',
      '# Design\n## Goals\nA\n## Non-goals\n## Proposal',
      'medium R/features/2026-05-20-untitled/untitled-design.md',
    ],
    ['docs/install.md', sections('Linux'), 'low R/compound/2026-05-20-explore-install.md'],
  ] as const) {
    it(`places ${path}`, () => {
      assert.deepEqual(guesses({ [path]: text }), [expected]);
    });
  }

  it('never lists a README, agent instructions, or a document among the code', () => {
    const paths = [
      'README.md',
      'README.zh-CN.md',
      'docs/adr/README.md',
      'AGENTS.md',
      'CLAUDE.local.md',
      'docs/GEMINI.md',
      'CHANGELOG.md',
      'src/architecture.md',
      '.github/copilot-instructions.md',
    ];
    assert.deepEqual(guesses(Object.fromEntries(paths.map((path) => [path, sections('A')]))), []);
  });

  it('gives no two the same place', () => {
    const text = sections('A');
    assert.deepEqual(
      guesses({ 'doc/arch.md': text, 'docs/architecture.md': text, 'ARCHITECTURE.md': text }),
      [
        'high R/architecture/ARCHITECTURE.md',
        'high R/architecture/overview.md',
        'high R/architecture/overview-2.md',
      ],
    );
  });

  it('is never sure about a page of a documentation site', () => {
    assert.deepEqual(guesses({ 'mkdocs.yml': '', 'docs/architecture.md': sections('A') }), [
      'medium R/architecture/ARCHITECTURE.md',
    ]);
  });
});
