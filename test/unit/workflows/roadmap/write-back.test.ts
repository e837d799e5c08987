import assert from 'node:assert/strict';
import {
  checklist,
  design,
  doc,
  FEATURE,
  lines,
  pass,
  preview,
  projectWith,
  ROADMAP,
  roadmapItems,
} from '../../../support/documents';

describe('writing back to the roadmap', () => {
  const ID = 'feature/export';
  const [ITEMS, TEXT] = [`${ROADMAP}/items.yaml`, `${ROADMAP}/roadmap.md`];
  const NAME = '2026-05-01-export';
  const linked = (status: string): string => design(status, 'roadmap: sharing', 'roadmap_item: export');
  const items = (status: string, feature: string): string =>
    roadmapItems(['export', `${status} # first`, `feature: ${feature}`], ['import', 'planned']);
  const text = (status: string, feature: string): string =>
    doc(
      'active',
      lines(
        '## 子 feature 清单',
        '1. **export** — 导出',
        `   - 状态：${status}`,
        `   - 对应 feature：${feature}`,
        '2. **import** — 导入',
        '   - 状态：planned',
      ),
    );
  const built = { 'checklist.yaml': checklist(['done'], ['passed']) };

  it('starts the item in both files at approval, and undoes all at once', async () => {
    const project = projectWith(
      FEATURE,
      { 'design.md': linked('draft') },
      { [ITEMS]: items('planned', 'null'), [TEXT]: text('planned', '未启动') },
    );
    const before = project.tree();
    await pass(project, ID);
    assert.deepEqual(
      [project.text(ITEMS), project.text(TEXT)],
      [items('in-progress', NAME), text('in-progress', NAME)],
    );
    await project.undo();
    assert.deepEqual(project.tree(), before);
  });

  for (const [link, written] of [
    ['the design names the item', linked('approved')],
    ['only the item names the feature', design('approved')],
  ] as const) {
    it(`finishes the item in both files at acceptance when ${link}`, async () => {
      const project = projectWith(
        FEATURE,
        { ...built, 'design.md': written },
        { [ITEMS]: items('in-progress', NAME), [TEXT]: text('in-progress', `\`${NAME}\``) },
      );
      await pass(project, ID);
      assert.deepEqual(
        [project.text(ITEMS), project.text(TEXT)],
        [items('done', NAME), text('done', `\`${NAME}\``)],
      );
    });
  }

  it('changes the table of a roadmap that has no items file', async () => {
    const table = '## Items\n| Slug | Status | Feature |\n|-|-|-|\n';
    const project = projectWith(
      FEATURE,
      { 'design.md': linked('draft') },
      { [TEXT]: `${table}| export | not started |  |\n` },
    );
    await pass(project, ID);
    assert.equal(project.text(TEXT), `${table}| export | in-progress | ${NAME} |\n`);
  });

  it('refuses approval while a dependency is open, at that dependency', () => {
    const project = projectWith(
      FEATURE,
      { 'design.md': linked('draft') },
      { [ITEMS]: roadmapItems(['export', 'planned', 'depends_on: [store]'], ['store', 'in-progress']) },
    );
    assert.deepEqual(preview(project, ID), {
      kind: 'refusal',
      message: 'The roadmap item export cannot start before these are done: store.',
      at: { file: ITEMS, line: 5 },
    });
  });

  for (const [entry, advice] of [
    [['export', 'dropped'], 'The roadmap item export is already dropped, and stays so.'],
    [['export', 'done'], 'The roadmap item export is already done, and stays so.'],
    [['other', 'planned'], 'The roadmap item sharing/export does not exist, so no roadmap changes.'],
  ] as const) {
    it(`leaves the roadmap and says: ${advice}`, async () => {
      const project = projectWith(
        FEATURE,
        { 'design.md': linked('draft') },
        { [ITEMS]: roadmapItems(entry) },
      );
      assert.deepEqual((await pass(project, ID)).gate?.advice[0], advice);
      assert.equal(project.text(ITEMS), roadmapItems(entry));
    });
  }
});
