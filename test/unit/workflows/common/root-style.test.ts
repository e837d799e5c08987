import assert from 'node:assert/strict';
import { newFeature } from '../../../../src/workflows/feature/create';
import { design, doc, expectKind, FEATURE, projectWith } from '../../../support/documents';
import { SETTINGS, TestProject } from '../../../support/project';

describe('a new document', () => {
  async function created(
    project: TestProject,
    summary = 'Share',
    settings = SETTINGS,
  ): Promise<{ name: string; text: string }> {
    const action = newFeature({ root: '.codestable', slug: 'share', summary, document: 'intent', settings });
    const { path } = expectKind(await project.perform(action), 'plan').changes[0]!;
    return { name: path.split('/').at(-1)!, text: project.text(path) };
  }
  const chineseRoot = (): TestProject => projectWith(FEATURE, { 'design.md': '## 术语\n' });

  for (const [existing, expected] of [
    ['design.md', 'intent.md'],
    ['export-design.md', 'share-intent.md'],
    ['2026-05-01-export-design.md', '2026-05-20-share-intent.md'],
    ['notes.md', 'share-intent.md'],
  ] as const) {
    it(`is named ${expected} in a root that has ${existing}`, async () => {
      assert.equal((await created(projectWith(FEATURE, { [existing]: doc() }))).name, expected);
    });
  }

  it('follows the language of the root before that of the summary', async () => {
    assert.match((await created(chineseRoot())).text, /^## 大致怎么做$/m);
    assert.match(
      (await created(projectWith(FEATURE, { 'design.md': design() }), '分享')).text,
      /^## Approach$/m,
    );
  });

  it('follows the setting before the root', async () => {
    assert.match(
      (await created(chineseRoot(), 'Share', { ...SETTINGS, language: 'en' })).text,
      /^## Approach$/m,
    );
  });

  it('follows the summary, then the interface, in an empty root', async () => {
    assert.match((await created(new TestProject(), '分享')).text, /^## 大致怎么做$/m);
    assert.match(
      (await created(new TestProject(), 'Share', { ...SETTINGS, interfaceLanguage: 'zh' })).text,
      /^## 大致怎么做$/m,
    );
  });
});
