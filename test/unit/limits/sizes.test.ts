import assert from 'node:assert/strict';
import { linkSync } from 'node:fs';
import { join } from 'node:path';
import { MAX_FILE_BYTES } from '../../../src/workspace/files';
import type { Problem } from '../../../src/workspace/problem';
import { MAX_ROOT_FILES } from '../../../src/workspace/unit-index';
import { checklist, design, doc, FEATURE } from '../../support/documents';
import { TestProject } from '../../support/project';
import { run } from '../cli/run';

const DESIGN = '.codestable/features/2026-05-02-huge/huge-design.md';
const CHECKLIST = '.codestable/features/2026-05-02-huge/huge-checklist.yaml';
const MANIFEST = '.claude/specs/groups/sg-huge/manifest.json';

/** As much as a file may hold. */
const filled = (start: string, repeated: string): string =>
  start + repeated.repeat((MAX_FILE_BYTES - start.length) / repeated.length);

/** As much as a file may hold, in this many copies. The Chinese character makes the text take two bytes for each. */
const padded = (start: string, copy: (words: string) => string, copies: number): string => {
  const room = (MAX_FILE_BYTES - 1000) / copies - copy('').length;
  return `${start}中\n\n${copy('word '.repeat(room / 5)).repeat(copies)}`;
};

/** Rules parse this section of a design that has a checklist. */
const STEPS = doc('approved', '# Huge\n\n## Steps\n\n');
const ORDINARY = `## Part

A loan is renewed when nobody else waits for the book, and the reader is told the new date by mail.

- The desk can renew it too, through \`src/loans.ts:12\`, and then no mail is sent to the reader.
- A book that is overdue is not renewed until its fine has been paid at the desk.

| Case    | Result                          |
| ------- | ------------------------------- |
| Overdue | Refused, and the fine is named. |

`;
const SHORT_ROWS = `${'|a'.repeat(256)}\n${'|-'.repeat(256)}\n${'a\n'.repeat(256)}\n`;

const laughs = Array.from({ length: 30 }, (_, level) => {
  const value = level === 0 ? 'ha' : `*a${level - 1}`;
  return `a${level}: &a${level} [${Array(9).fill(value).join(', ')}]\n`;
}).join('');

function output(project: TestProject, command: string, heapMb = 128): string {
  const capped = { NODE_OPTIONS: `--max-old-space-size=${heapMb}` };
  const { status, signal, stdout, stderr } = run(project, [command, '--json'], capped);
  assert.ok(status === 0 || (status === 1 && command === 'doctor'), `${String(signal ?? status)} ${stderr}`);
  return stdout;
}

function assertLoadsTheRest(project: TestProject): void {
  const { items } = JSON.parse(output(project, 'status')) as { items: { id: string; phase: string }[] };
  assert.equal(items.find(({ id }) => id === 'feature/2026-05-01-export')?.phase, 'design');
}

describe('with a capped heap', () => {
  function projectHolding(path: string, content: string): TestProject {
    return new TestProject({
      [`${FEATURE}/design.md`]: design(),
      [DESIGN]: design('approved'),
      [CHECKLIST]: checklist(['pending']),
      [path]: content,
    });
  }

  const nested = (open: string, close = ''): string => open.repeat(40) + close.repeat(40);
  const refused: [name: string, path: string, content: () => string, limit: RegExp][] = [
    ['a file over 8 MiB', DESIGN, () => 'a'.repeat(MAX_FILE_BYTES + 1), /limit of 8 MiB/],
    ['millions of lines', DESIGN, () => filled(STEPS, 'a\n'), /limit of 500,000 lines/],
    ['deep lists', DESIGN, () => filled(STEPS, `${nested('- ')}deep\n`), /limit of 100,000 list items/],
    ['too many headings', DESIGN, () => padded(STEPS, (words) => `### ${words}\n`, 110_000), /and headings/],
    ['deep quotes', DESIGN, () => filled(STEPS, `${nested('> ')}deep\n`), /500,000 lines.*quote marks/],
    ['a wide table', DESIGN, () => filled(`${STEPS}|a|\n`, '|-'), /500,000 lines, table cells/],
    ['tables of short rows', DESIGN, () => STEPS + SHORT_ROWS.repeat(100), /500,000 lines, table cells/],
    ['a million links', DESIGN, () => filled(STEPS, `${'[](/a)'.repeat(500)}\n`), /limit of 100,000 links/],
    ['a million anchors', DESIGN, () => filled(STEPS, `${'a.ts:1 '.repeat(500)}\n`), /100,000 references/],
    ['millions of YAML values', CHECKLIST, () => filled('steps: [', 'a,'), /limit of 100,000 lines, commas/],
    ['deep YAML lists in brackets', CHECKLIST, () => filled('steps: [', `${nested('[', ']')}, `), /brackets/],
    ['deep YAML lists in dashes', CHECKLIST, () => filled('steps:\n', `${nested('- ')}deep\n`), /dashes/],
    ['millions of YAML escapes', CHECKLIST, () => filled('steps: "', '\\n'), /escapes/],
    ['YAML nested in brackets', CHECKLIST, () => `steps: ${'['.repeat(90_000)}`, /limit of 64 levels/],
    ['YAML nested in dashes', CHECKLIST, () => '- '.repeat(90_000), /limit of 64 levels/],
    ['YAML that expands through aliases', CHECKLIST, () => laughs, /limit of 10,000 values/],
    ['millions of JSON values', MANIFEST, () => filled('[', '1,'), /limit of 500,000 values/],
    ['millions of JSON escapes', MANIFEST, () => filled('"', '\\n'), /limit of 500,000 values/],
  ];
  for (const [name, path, content, limit] of refused) {
    it(`names the limit for ${name}, and loads the rest`, () => {
      const project = projectHolding(path, content());
      assert.match(output(project, 'doctor'), limit);
      assertLoadsTheRest(project);
    });
  }

  const read: [name: string, path: string, content: () => string, heapMb?: number][] = [
    ['ordinary prose, lists and tables', DESIGN, () => filled(STEPS, ORDINARY)],
    [
      'the most table cells',
      DESIGN,
      () => `${STEPS}|a|b|c|d|\n|-|-|-|-|\n${'|a|b|c|d|\n'.repeat(99_000)}`,
      512,
    ],
    ['the most lines', DESIGN, () => padded(STEPS, (words) => `${words}\n\n`, 249_000), 512],
    ['the most headings', DESIGN, () => padded(STEPS, (words) => `### ${words}\n`, 99_000), 512],
    ['the most list items', DESIGN, () => padded(STEPS, (words) => `${nested('- ')}${words}\r\n`, 2490), 512],
    ['the most quotes', DESIGN, () => padded(STEPS, (words) => `${nested('>')}${words}\n\n`, 11_500), 512],
    ['one paragraph of inline marks', DESIGN, () => filled(`${STEPS}- `, '**a** `b` ')],
    ['a heading of millions of words', DESIGN, () => filled(`${STEPS}### `, 'ab ')],
    ['a pasted log', DESIGN, () => filled(`${STEPS}~~~\n`, `${'12:00 | at (src/a.ts:1) '.repeat(5)}\n`)],
    ['a small file of tables with short rows', DESIGN, () => STEPS + SHORT_ROWS.repeat(60)],
    ['a small file with a long, deep quote', DESIGN, () => STEPS + '>'.repeat(99) + 'a\n'.repeat(49_000)],
    ['the most YAML values', CHECKLIST, () => `steps: [${`${nested('[', ']')},`.repeat(2400)}]`],
  ];
  for (const [name, path, content, heapMb] of read) {
    it(`reads ${name}`, () => {
      assert.doesNotMatch(output(projectHolding(path, content()), 'doctor', heapMb), /limit of/);
    });
  }

  it('reports only the first of a flood of like problems, and says where the rest begin', () => {
    const project = new TestProject({ [DESIGN]: `# Huge\n${'[a](gone.md)\n'.repeat(20_000)}` });
    const { problems } = JSON.parse(output(project, 'doctor')) as { problems: Problem[] };
    const links = problems.filter(({ rule }) => rule === 'broken-link');
    assert.equal(links.filter(({ message }) => message.startsWith('The link leads to')).length, 200);
    assert.deepEqual(
      links.slice(200).map(({ line, message }) => [line, message]),
      [[202, 'Problems of this kind go on from here. Only the first 200 in a document are listed.']],
    );
  });

  it('lists exactly 200 like problems without a word on more', () => {
    const found = output(new TestProject({ [DESIGN]: design() + '[a](gone.md)\n'.repeat(200) }), 'doctor');
    assert.equal(found.match(/"broken-link"/g)?.length, 200);
    assert.doesNotMatch(found, /Only the first/);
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
