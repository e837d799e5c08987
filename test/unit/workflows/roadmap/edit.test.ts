import assert from 'node:assert/strict';
import fc from 'fast-check';
import { drop } from '../../../../src/guidance/actions';
import { createItemsFile } from '../../../../src/workflows/roadmap/both-files';
import { addEntry, editEntry, moveEntry } from '../../../../src/workflows/roadmap/edit';
import { entriesOf, unitOf } from '../../../../src/workflows/roadmap/entries';
import { mainListings } from '../../../../src/workflows/roadmap/listings';
import type { Item } from '../../../../src/workspace/item';
import type { Action } from '../../../../src/workspace/plan';
import { doc, expectKind, lines, projectWith, ROADMAP, roadmapItems } from '../../../support/documents';
import { SETTINGS, type TestProject } from '../../../support/project';

const ITEMS = `${ROADMAP}/items.yaml`;
const TEXT = `${ROADMAP}/roadmap.md`;
const YAML = lines(
  'items:',
  '  - slug: read',
  '    description: Read',
  '    depends_on: []',
  '    minimal_loop: true',
  '',
  '  # Needs care.',
  '  - slug: write',
  '    description: "Write"',
  '    depends_on:',
  '      - read # for its parser',
  '    notes: null',
);

/** The text before, and what adding `sync` appends to it. */
const LAYOUTS = {
  'a numbered list': [
    '## 5. 子 feature 清单\n\n1. **read** — 读\n   - 依赖：无\n   - 状态：planned\n\n2. **write** — 写\n   - 依赖：`read`\n   - 状态：planned\n',
    '\n3. **sync** — Sync\n   - 依赖：`write`\n   - 状态：planned\n   - 对应 feature：未启动\n',
  ],
  'sub-headings': [
    '## Items\n\n### `read`: Read\n\n- **Status**: planned\n\n### `write`: Write\n\n- **Status**: planned\n',
    '\n### `sync`: Sync\n\n- Depends on: `write`\n- **Status**: planned\n- Feature: not started\n',
  ],
  'a table': [
    '## 子 Feature 清单\n\n| 状态 | 子 feature | 说明 |\n|-|-|-|\n| planned | read | 读 |\n| planned | write | 写 |\n',
    '| planned | sync | Sync |\n',
  ],
  'a table without a status': [
    '## Items\n\n| # | slug | Summary | depends_on | Kind |\n|-|-|-|-|-|\n| 1 | read | R | [] | a |\n| 2 | write | W | [read] | b |\n',
    '| 3 | sync | Sync | [write] | — |\n',
  ],
} as const;
const [LIST] = LAYOUTS['a numbered list'];

function roadmapWith(text: string, items = YAML): TestProject {
  return projectWith(ROADMAP, { 'roadmap.md': text, 'items.yaml': items });
}

async function act(project: TestProject, action: (roadmap: Item) => Action): Promise<void> {
  expectKind(await project.perform(action(project.item('roadmap/sharing'))), 'plan');
}

function refusal(project: TestProject, action: (roadmap: Item) => Action): string {
  return expectKind(action(project.item('roadmap/sharing'))(project.snapshot()), 'refusal').message;
}

function orders(project: TestProject): string[] {
  const unit = unitOf(project.snapshot(), project.item('roadmap/sharing'));
  return [entriesOf(unit), mainListings(unit.get('roadmap')!)].map((each) =>
    each.map(({ slug }) => slug).join(),
  );
}

const addSync = (roadmap: Item): Action =>
  addEntry(roadmap, { slug: 'sync', description: 'Sync', dependsOn: ['write'] });

describe("editing a roadmap's items", () => {
  for (const [layout, [text, added]] of Object.entries(LAYOUTS)) {
    it(`adds one in the style of ${layout}`, async () => {
      const project = roadmapWith(text);
      await act(project, addSync);
      assert.equal(project.text(TEXT), text + added);
      assert.ok(project.text(ITEMS).startsWith(`${YAML}\n  - slug: sync\n    description: Sync\n`));
    });

    it(`moves one in ${layout} with CRLF and no last line end, and back to the same bytes`, async () => {
      const windows = (each: string): string => each.trimEnd().replaceAll('\n', '\r\n');
      const project = roadmapWith(windows(text), windows(YAML));
      const before = project.tree();
      await act(project, (roadmap) => moveEntry(roadmap, 'write', 1));
      assert.deepEqual(orders(project), ['write,read', 'write,read']);
      assert.match(project.text(ITEMS), /^items:\r\n {2}# Needs care/);
      await act(project, (roadmap) => moveEntry(roadmap, 'write', 'down'));
      assert.deepEqual(project.tree(), before);
    });
  }

  it('adds one above the bullets of prose that follow the list', async () => {
    const prose = '\nRisks:\n\n- speed: it may be slow\n';
    const project = roadmapWith(LIST + prose);
    await act(project, addSync);
    assert.equal(project.text(TEXT), LAYOUTS['a numbered list'].join('') + prose);
  });

  it('renumbers past nine, with the indentation and the prose that gives a number', async () => {
    const slugs = Array.from({ length: 10 }, (_, index) => `s${index + 1}`);
    const list = slugs.map(
      (slug, index) => `${index + 1}. ${slug}\n${index < 9 ? '   ' : '    '}- 状态：planned\n`,
    );
    const items = roadmapItems(...slugs.map((slug) => [slug, 'planned'] as const));
    const project = roadmapWith(`## 子 feature 清单\n${list.join('')}\n第 1 条 \`s1\` 先做。\n`, items);
    await act(project, (roadmap) => moveEntry(roadmap, 's1', 10));
    assert.match(
      project.text(TEXT),
      /\n9\. s10\n {3}- 状态：planned\n10\. s1\n {4}- 状态：planned\n\n第 10 条/,
    );
  });

  it('changes only the lines of what is edited, and keeps one minimal loop', async () => {
    const project = roadmapWith(LIST);
    const edit = { description: 'Save `x`', removeDependencies: ['read'], minimalLoop: true };
    await act(project, (roadmap) => editEntry(roadmap, 'write', edit));
    assert.equal(project.text(TEXT), LIST.replace('写', 'Save `x`').replace('`read`', '无'));
    const expected = YAML.replace('true', 'false')
      .replace('"Write"', 'Save `x`')
      .replace(/:\n +- read.*/, ': []');
    assert.equal(project.text(ITEMS), `${expected}    minimal_loop: true\n`);
  });

  it('adds to a list of dependencies line by line', async () => {
    const project = roadmapWith(LIST, `${YAML}  - slug: other\n`);
    await act(project, (roadmap) => editEntry(roadmap, 'write', { addDependencies: ['other'] }));
    assert.match(project.text(ITEMS), /- read # for its parser\n {6}- other\n/);
    assert.match(project.text(TEXT), /依赖：`read`, `other`/);
  });

  it('renames one wherever it is named, unless it is started', async () => {
    const project = roadmapWith(LIST);
    await act(project, (roadmap) => editEntry(roadmap, 'read', { slug: 'load' }));
    assert.equal(project.text(ITEMS), YAML.replaceAll('read', 'load'));
    assert.equal(project.text(TEXT), LIST.replaceAll('read', 'load'));
    project.put({ [ITEMS]: roadmapItems(['read', 'in-progress', 'feature: 2026-05-01-read']) });
    assert.match(
      refusal(project, (roadmap) => editEntry(roadmap, 'read', { slug: 'load' })),
      /cannot be renamed/,
    );
  });

  it('records the reason for a drop in both files', async () => {
    const project = roadmapWith(LIST);
    await act(project, () => drop(project.item('write'), SETTINGS, '不需要'));
    assert.ok(project.text(TEXT).endsWith('状态：dropped\n   - 备注：不需要\n'));
    assert.match(project.text(ITEMS), /notes: 不需要/);
  });

  it('makes a completed roadmap active when it gets an item', async () => {
    const project = roadmapWith(doc('completed', LIST));
    await act(project, addSync);
    assert.equal(project.item('roadmap/sharing').phase, 'active');
  });

  it('creates a missing items file from the text', async () => {
    const project = projectWith(ROADMAP, { 'roadmap.md': LIST });
    await act(project, createItemsFile);
    assert.match(project.text(ITEMS), /slug: write\n {4}description: 写\n {4}depends_on: \[read\]/);
    assert.equal(project.text(TEXT), LIST);
  });

  for (const empty of ['items: []\n', 'items: # none yet\n', 'items:', 'roadmap: sharing\n', '']) {
    it(`adds the first to ${JSON.stringify(empty)}`, async () => {
      const project = roadmapWith('# Sharing\n\n## Sub-features\n\n## Order\n', empty);
      await act(project, (roadmap) => addEntry(roadmap, { slug: 'a', description: 'A' }));
      assert.deepEqual(orders(project), ['a', 'a']);
    });
  }

  it('keeps any description as text', async () => {
    const marks = fc.constantFrom(
      '`',
      '|',
      '*',
      ': ',
      '#',
      '"',
      '\n',
      '· 状态：done',
      '<b>',
      '\\',
      '字',
      '- ',
    );
    const project = roadmapWith(LIST);
    const property = fc.asyncProperty(
      fc.array(marks),
      fc.constantFrom(...Object.values(LAYOUTS)),
      async (parts, [text]) => {
        project.put({ [TEXT]: text, [ITEMS]: YAML });
        await act(project, (roadmap) =>
          addEntry(roadmap, { slug: 'sync', description: `${parts.join('')}x` }),
        );
        assert.deepEqual(orders(project), ['read,write,sync', 'read,write,sync']);
        assert.equal(mainListings(project.snapshot().source(TEXT))[2]?.status?.value ?? 'planned', 'planned');
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 30 });
  });

  const refused: readonly (readonly [RegExp, (roadmap: Item) => Action, string?])[] = [
    [/cycle: read → write → read/, (roadmap) => editEntry(roadmap, 'read', { addDependencies: ['write'] })],
    [/cycle: read → read/, (roadmap) => editEntry(roadmap, 'read', { addDependencies: ['read'] })],
    [/cycle: sync → write → sync/, addSync, roadmapItems(['write', 'planned', 'depends_on: [sync]'])],
    [
      /no item "wirte". Did you mean "write"/,
      (roadmap) => editEntry(roadmap, 'read', { addDependencies: ['wirte'] }),
    ],
    [/already has an item "read"/, (roadmap) => addEntry(roadmap, { slug: 'read', description: 'x' })],
    [/description is empty/, (roadmap) => editEntry(roadmap, 'read', { description: ' ' })],
    [/no position 3/, (roadmap) => moveEntry(roadmap, 'read', 3)],
    [/cannot be changed safely/, addSync, 'items: [{slug: write}]\n'],
    [/cannot be changed safely/, (roadmap) => moveEntry(roadmap, 'a', 2), 'items: [{slug: a}, {slug: b}]\n'],
    [/conflict/i, addSync, `<<<<<<< a\n${YAML}=======\n>>>>>>> b\n`],
  ];
  for (const [message, action, items] of refused) {
    it(`refuses: ${message.source}`, () => {
      assert.match(refusal(roadmapWith(LIST, items), action), message);
    });
  }
});
