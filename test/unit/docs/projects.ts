// The projects that the manual's examples are written for.
import { temporaryExample } from '../../../scripts/lib/temporary';
import { PushedProject } from '../../support/codesop';
import { lines } from '../../support/documents';
import { TestProject, under, type Tree } from '../../support/project';
import { group, session, SESSION, traces } from '../../support/route';
import { taskProject, UNDER_WAY } from '../../support/sessions';

const example = (more: Tree = {}): TestProject => new TestProject(more, temporaryExample().path).commitAll();

const WAITING_FOR_ANSWERS: Tree = under('.codestable', {
  'features/2026-11-21-export/export-intent.md': lines('# Export', 'Export the shelf.'),
  'features/2026-11-21-export/approval-report.md': lines(
    '---\nstatus: pending\n---',
    '## Options',
    '- A. Migrate now',
    '- B. Only add the check',
  ),
  'issues/2026-11-21-lost-loans/lost-loans-report.md': '---\nstatus: confirmed\n---\n# Lost loans\n',
  'issues/2026-11-21-lost-loans/approval-report.md':
    '---\nstatus: pending\napprovals:\n  migrate: pending\n  release: pending\n---\n',
});

const MODULES = [
  { id: 'db', name: 'Loan Store', dependencies: [], dependents: ['api'] },
  { id: 'api', name: 'Loan API', dependencies: ['db'], dependents: ['web'] },
  { id: 'web', name: 'Web', dependencies: ['api'], dependents: [] },
].map((module) => ({ ...module, fileGlobs: [`src/${module.id}/**`] }));

const BY_PAGE: Readonly<Partial<Record<string, () => TestProject>>> = {
  'docs/cadence.md': () => taskProject(UNDER_WAY),
  'docs/closing-work.md': () => example(WAITING_FOR_ANSWERS),
  'docs/onboarding.md': () => new TestProject({ 'docs/notes.md': '# The printer\n' }).commitAll(),
  'docs/route.md': () =>
    new TestProject({
      ...group('APPROVED', 'IMPLEMENTING'),
      ...traces({ modules: MODULES }, { modules: MODULES }),
      [SESSION]: session('implementing'),
    }),
  'docs/workbench.md': () => new PushedProject(),
};

export function projectFor(page: string): TestProject {
  return (BY_PAGE[page] ?? example)();
}
