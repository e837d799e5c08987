import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { installSkills, installSummary, skillFiles } from '../../../../src/guidance/playbooks/install';
import { skillsIn } from '../../../../src/workflows/onboarding/skills';
import type { Language } from '../../../../src/workflows/workflow';
import { doc, edit, expectKind } from '../../../support/documents';
import { SETTINGS, TestProject } from '../../../support/project';

const DESIGN = '.claude/skills/stablehand-design/SKILL.md';

async function install(project: TestProject, language?: Language): Promise<string[]> {
  const plan = await project.perform(installSkills('.codestable', { ...SETTINGS, language }));
  return expectKind(plan, 'plan').changes.map(({ path }) => path);
}

async function installed(): Promise<TestProject> {
  const project = new TestProject({ '.codestable/attention.md': doc() });
  await install(project);
  return project;
}

describe('installing skills', () => {
  for (const language of ['en', 'zh'] as const) {
    it(`writes the same valid skills to both folders (${language})`, async () => {
      const project = new TestProject();
      const paths = await install(project, language);
      assert.ok(paths.includes(DESIGN));
      for (const path of paths) {
        const source = project.snapshot().source(path);
        assert.equal(source.field('name'), path.split('/')[2]);
        assert.match(source.field('description') ?? '', /^.{20,1024}$/);
        assert.deepEqual(source.problems, []);
        assert.equal(source.text, project.text(path.replace('.claude', '.agents')));
      }
      assert.deepEqual(skillsIn(project.snapshot()), [], "ours do not pass for CodeStable's");
    });
  }

  it('changes nothing a second time, and is undone as one action', async () => {
    const project = await installed();
    assert.deepEqual(await install(project), []);
    await project.undo();
    assert.deepEqual(Object.keys(project.tree()), ['.codestable/attention.md']);
  });

  it('refreshes what nobody edited, also after git changed its line ends', async () => {
    const project = await installed();
    edit(project, DESIGN, /\n/g, '\r\n');
    assert.deepEqual(await install(project), []);
    await install(project, 'zh');
    assert.match(project.text(DESIGN), /\r\n# 设计 feature\r\n/);
  });

  it('never writes over an edit, wherever in the file it is', async () => {
    const project = await installed();
    const changes = {
      design: ['## How to work', '## Mine'],
      accept: ['description: ', 'description: Mine. '],
      audit: [/$/, 'Mine.\n'],
      trick: [/[^]*/, 'Mine.\n'],
    } as const;
    const paths = Object.entries(changes).map(([stage, [from, to]]) => {
      const path = DESIGN.replace('design', stage);
      edit(project, path, from, to);
      return path;
    });
    const before = paths.map((path) => project.text(path));
    assert.ok((await install(project, 'zh')).includes(DESIGN.replace('.claude', '.agents')));
    assert.deepEqual(
      paths.map((path) => project.text(path)),
      before,
    );
    assert.match(
      installSummary(skillFiles(project.snapshot(), '.codestable', SETTINGS)),
      /left as they are: \.claude\/skills\/stablehand-design\/SKILL\.md, .*and 1 more\./,
    );
  });

  it('writes once where one folder is a link to the other', async () => {
    const project = new TestProject({ '.agents/skills/.keep': '', '.claude/.keep': '' });
    symlinkSync(join(project.folder, '.agents/skills'), join(project.folder, '.claude/skills'), 'junction');
    assert.ok((await install(project)).every((path) => path.startsWith('.agents/')));
    assert.ok(project.has(DESIGN));
  });
});
