import assert from 'node:assert/strict';
import { linkSync } from 'node:fs';
import { join } from 'node:path';
import { MAX_FILE_BYTES } from '../../../src/workspace/files';
import { MAX_ROOT_FILES } from '../../../src/workspace/unit-index';
import { design, FEATURE } from '../../support/documents';
import { TestProject } from '../../support/project';
import { run } from '../cli/run';

const CAPPED = { NODE_OPTIONS: '--max-old-space-size=128' };
const DESIGN = '.codestable/features/2026-05-02-huge/huge-design.md';
const CHECKLIST = '.codestable/features/2026-05-02-huge/huge-checklist.yaml';

/** As much as a file may hold. */
const filled = (start: string, repeated: string): string =>
  start + repeated.repeat((MAX_FILE_BYTES - start.length) / repeated.length);

const laughs = Array.from({ length: 30 }, (_, level) => {
  const value = level === 0 ? 'ha' : `*a${level - 1}`;
  return `a${level}: &a${level} [${Array(9).fill(value).join(', ')}]\n`;
}).join('');

function output(project: TestProject, command: string): string {
  const { status, signal, stdout, stderr } = run(project, [command, '--json'], CAPPED);
  assert.ok(status === 0 || (status === 1 && command === 'doctor'), `${String(signal ?? status)} ${stderr}`);
  return stdout;
}

function assertLoadsTheRest(project: TestProject): void {
  const { items } = JSON.parse(output(project, 'status')) as { items: { id: string; phase: string }[] };
  assert.equal(items.find(({ id }) => id === 'feature/2026-05-01-export')?.phase, 'design');
}

describe('with 128 MB of heap', () => {
  const cases: [name: string, path: string, content: () => string, limit: RegExp][] = [
    ['a file over 8 MiB', DESIGN, () => 'a'.repeat(MAX_FILE_BYTES + 1), /limit of 8 MiB/],
    ['millions of lines', DESIGN, () => filled(design(), '- a\n'), /limit of 100,000 lines/],
    ['millions of YAML values', CHECKLIST, () => filled('steps: [', 'a,'), /limit of 100,000 lines and/],
    ['YAML nested in brackets', CHECKLIST, () => filled('steps: ', '['), /limit of 64 levels/],
    ['YAML nested in dashes', CHECKLIST, () => filled('', '- '), /limit of 64 levels/],
    ['YAML that expands through aliases', CHECKLIST, () => laughs, /limit of 10,000 values/],
  ];
  for (const [name, path, content, limit] of cases) {
    it(`names the limit for ${name}, and loads the rest`, () => {
      const project = new TestProject({ [`${FEATURE}/design.md`]: design(), [DESIGN]: design() });
      project.put({ [path]: content() });
      assert.match(output(project, 'doctor'), limit);
      assertLoadsTheRest(project);
    });
  }

  it('reports only the first of a flood of like problems', () => {
    const project = new TestProject({ [DESIGN]: design() + '[a](gone.md)\n'.repeat(20_000) });
    assert.equal(output(project, 'doctor').match(/The link leads to/g)?.length, 200);
  });

  it('names the limit for a root of over 100,000 files, and loads the rest', function () {
    this.timeout(120_000);
    const project = new TestProject({ [`${FEATURE}/design.md`]: design() });
    const perUnit = 1000;
    for (let unit = 0; unit <= MAX_ROOT_FILES / perUnit; unit++) {
      const folder = `.codestable/issues/2026-05-02-dump-${unit}`;
      project.put({ [`${folder}/0.log`]: '' });
      // A further name costs the disk less than a further file.
      for (let file = 1; file < perUnit; file++)
        linkSync(join(project.folder, folder, '0.log'), join(project.folder, folder, `${file}.log`));
    }
    assert.match(output(project, 'doctor'), /limit of 100,000 files/);
    assertLoadsTheRest(project);
  });
});
