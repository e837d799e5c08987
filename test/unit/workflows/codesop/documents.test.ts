import assert from 'node:assert/strict';
import { missingDocuments, usesCodesop } from '../../../../src/workflows/codesop/documents';
import { latestGate, recordGate } from '../../../../src/workflows/codesop/gate';
import { readVerdicts, type Verdict } from '../../../../src/workflows/codesop/gate-block';
import { draftVerdicts } from '../../../../src/workflows/codesop/gate-draft';
import { readPrd } from '../../../../src/workflows/codesop/prd';
import { installedSkills, routingCoverage } from '../../../../src/workflows/codesop/skills';
import { createDocuments } from '../../../../src/workflows/codesop/templates';
import { DOCUMENTS, homeWith } from '../../../support/codesop';
import { SETTINGS, TestProject } from '../../../support/project';

describe("codesop's documents", () => {
  it('names the missing ones, and the file that AGENTS.md points to', () => {
    const missing = (files: Record<string, string>) => missingDocuments(new TestProject(files).snapshot());
    assert.deepEqual(missing({}), ['AGENTS.md', 'PRD.md', 'README.md']);
    assert.deepEqual(missing({ 'AGENTS.md': '@./CLAUDE.md\r\n', 'prd.md': '', 'README.rst': '' }), [
      'CLAUDE.md',
    ]);
  });

  for (const [readme, heading] of [
    ['## 安装\n', '当前快照'],
    ['## Install\n', 'Current Snapshot'],
  ] as const) {
    it(`creates them with "${heading}" beside a README in that language, as one change`, async () => {
      const project = new TestProject({ 'README.md': readme });
      assert.equal(usesCodesop(project.snapshot()), false);
      await project.perform(createDocuments('shelf', SETTINGS));
      assert.deepEqual([project.text('AGENTS.md'), project.text('README.md')], ['@CLAUDE.md\n', readme]);
      assert.ok(project.text('PRD.md').includes(heading));
      const { product, stage, next, followsCodesop } = readPrd(project.snapshot().source('PRD.md'));
      assert.deepEqual([product?.text, stage, next, followsCodesop], ['shelf', undefined, undefined, true]);
      assert.deepEqual(missingDocuments(project.snapshot()), []);
      await project.undo();
      assert.deepEqual(Object.keys(project.tree()), ['README.md']);
    });
  }

  it('makes no circle with a CLAUDE.md that points to AGENTS.md', async () => {
    const project = new TestProject({ 'CLAUDE.md': '@AGENTS.md\n' });
    await project.perform(createDocuments('shelf', SETTINGS));
    assert.match(project.text('AGENTS.md'), /## Commands/);
  });

  it('creates no other path that AGENTS.md names', async () => {
    const project = new TestProject({ ...DOCUMENTS, 'AGENTS.md': '@tools/run.sh\n' });
    assert.equal((await project.perform(createDocuments('shelf', SETTINGS))).kind, 'refusal');
  });
});

describe('the documents gate', () => {
  const verdicts: Verdict[] = [
    { document: 'CLAUDE.md', updated: false, reason: '命令没变' },
    { document: 'PRD.md', updated: true, reason: '进度' },
    { document: 'README.md', updated: true, reason: '' },
  ];

  it('reads both styles, and passes over the empty form', () => {
    const plain =
      '## 文档判定\n- CLAUDE.md: 未更新,原因:命令没变\n- **PRD.md**：已更新，进度\n- `README.md`: 已更新';
    const boxed = '☐ CLAUDE.md — 未更新：命令没变\n☑ PRD.md — 已更新：进度\n- [x] README.md — updated';
    for (const text of [plain, boxed]) assert.deepEqual(readVerdicts(text), verdicts);
    assert.deepEqual(readVerdicts('- PRD.md: 已更新 / 未更新,原因:...\n- AGENTS.md: 已更新'), []);
  });

  it('fills in what the changed files tell, and leaves the rest to the person', () => {
    const snapshot = new TestProject({ ...DOCUMENTS, 'CONTEXT.md': '', 'docs/adr/1.md': '' }).snapshot();
    const states = (...changed: string[]) =>
      draftVerdicts(snapshot, changed, 'en')
        .map(({ updated, reason }) => (updated ? 'updated' : reason === '' ? 'ask' : 'fine'))
        .join(' ');
    assert.equal(states('package.json', 'PRD.md'), 'ask updated ask fine fine');
    assert.equal(states('src/loan.js', 'docs/README.md', 'docs/adr/1.md'), 'ask ask fine fine updated');
    assert.equal(states('test/cli.test.js'), 'fine fine fine fine fine');
    assert.equal(states(), 'ask ask ask ask ask');
  });

  it('refuses a missing verdict or reason', async () => {
    const project = new TestProject({ ...DOCUMENTS, 'CONTEXT.md': '' });
    const result = await project.perform(
      recordGate('a', verdicts.with(0, { ...verdicts[0]!, reason: ' ' }), SETTINGS),
    );
    assert.match(result.kind === 'refusal' ? result.message : '', /CLAUDE\.md, CONTEXT\.md/);
  });

  it('records text as text, and replaces only the verdicts of an earlier record', async () => {
    const project = new TestProject(DOCUMENTS);
    const path = 'docs/gates/2026-05-20-feat-导出.md';
    await project.perform(recordGate('feat/导出', verdicts, SETTINGS));
    assert.match(project.text(path), /## 文档判定\n\n- CLAUDE\.md: 未更新，原因：命令没变\n/);

    project.put({ [path]: `${project.text(path)}\n下次记得看截图。\n`.replaceAll('\n', '\r\n') });
    const changed = verdicts.with(0, { ...verdicts[0]!, reason: '<b> [a](b) *c*' });
    await project.perform(recordGate('feat/导出', changed, SETTINGS));
    assert.deepEqual(latestGate(project.snapshot(), 'feat/导出')?.verdicts, changed);
    assert.match(project.text(path), /README\.md: 已更新\r\n\r\n下次记得看截图。\r\n$/);
  });
});

describe('routing coverage', () => {
  const table = `| 类 | 优选 | 来源 | Skill | 何时 |
|---|---|---|---|---|
| **设计** | | | design | |
| | ★ | sp | superpowers:brainstorming | 动手前 |
| | ★ | plugin | codex:rescue | 审设计 |
| | | plugin | codex:rescue | 卡住时 |
| | | plugin | playwright | 测页面 |
| | | skill | codesop | 回来时 |
`;
  const coverage = (home: TestProject) => {
    const project = new TestProject({ 'config/codesop-router.md': table }).snapshot();
    return routingCoverage(home.snapshot(), project, installedSkills(home.snapshot(), project));
  };

  it('looks for each source in its own place', () => {
    const home = homeWith('superpowers', 'playwright');
    home.put({ '.agents/skills/codesop/SKILL.md': '', '.claude/skills/codex/SKILL.md': '' });
    assert.deepEqual(coverage(home)?.missing, ['codex:rescue']);
  });

  it('counts nothing as installed from a list that is cut short', () => {
    const home = new TestProject({ '.claude/plugins/installed_plugins.json': '{"plugins": {"superp' });
    assert.deepEqual(coverage(home)?.installed, []);
  });
});
