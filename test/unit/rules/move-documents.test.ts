import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { moveDocuments } from '../../../src/rules/moving/move-documents';
import { bodyRevision } from '../../../src/text/digest';
import { planOf, type Action } from '../../../src/workspace/plan';
import { TestProject } from '../../support/project';
import { assertRefused, planned } from '../workspace/support';

function moving(moves: Readonly<Record<string, string>>): Action {
  const list = Object.entries(moves).map(([from, to]) => ({ from, to }));
  return (snapshot) => planOf({ title: 'Move' }, moveDocuments(snapshot, list).changes);
}

describe('moving documents', () => {
  const [OLD, NEW] = ['.codestable/architecture/ui-chat.md', '.codestable/architecture/ui/chat.md'];

  it('updates each way of pointing at one, and nothing else', async () => {
    const lines: readonly (readonly [string, string?])[] = [
      ['[a](ui-chat.md#top)', '[a](ui/chat.md#top)'],
      ['[a](./ui-chat.md "Chat")', '[a](./ui/chat.md "Chat")'],
      ['[ref]: ui-chat.md', '[ref]: ui/chat.md'],
      [`[a](/${OLD})`, `[a](/${NEW})`],
      [`[${OLD}](${OLD})`, `[${NEW}](${NEW})`],
      ['<a href="ui-chat.md">a</a>', '<a href="ui/chat.md">a</a>'],
      [`见${OLD}:12。`, `见${NEW}:12。`],
      ['`architecture/ui-chat.md`', '`architecture/ui/chat.md`'],
      ['`../architecture/ui-chat.md`', '`ui/chat.md`'],
      ['[a](https://example.com/architecture/ui-chat.md) old-architecture/ui-chat.md items[0](x)'],
    ];
    const index = '.codestable/architecture/ARCHITECTURE.md';
    const project = new TestProject({ [OLD]: '# Chat', [index]: lines.map(([old]) => old).join('\r\n') });
    planned(await project.perform(moving({ [OLD]: NEW })));
    assert.deepEqual(
      project.text(index).split('\r\n'),
      lines.map(([old, fresh]) => fresh ?? old),
    );
  });

  it('keeps the links in a moved one leading to the same places', async () => {
    const project = new TestProject({
      'docs/a.md': '[b](b.md) ![p](my%20pic.png) [s](../src/) [o](../../other/x.md) [t](src/x.ts) f[0](x)',
      'docs/b.md': '[a](a.md)',
      'docs/my pic.png': '',
      'src/x.ts': '',
    });
    planned(await project.perform(moving({ 'docs/a.md': 'x/y/a.md', 'docs/b.md': 'x/y/b.md' })));
    assert.equal(
      project.text('x/y/a.md'),
      '[b](b.md) ![p](../../docs/my%20pic.png) [s](../../src/) [o](../../../other/x.md) [t](src/x.ts) f[0](x)',
    );
    assert.equal(project.text('x/y/b.md'), '[a](a.md)');
  });

  it('renews the digests that held, takes review notes along, and is undone exactly', async () => {
    const body = `See ${OLD}.\n`;
    const design = '.codestable/features/a/a-design.md';
    const notes = '.codestable/review-notes/features/a/a-design.md';
    const project = new TestProject({
      [OLD]: '# Chat',
      '.codestable/review-notes/architecture/ui-chat.md': '- [ ] Chat',
      [design]: `---\napproved_revision: ${bodyRevision(body)}\n---\n${body}`,
      [notes]: `---\nchanges_requested_at: "${bodyRevision(body)}"\n---\n> ${body}`,
      '.codestable/features/b/b-design.md': `---\napproved_revision: sha256:00\n---\n${body}`,
    });
    const before = project.tree();
    planned(await project.perform(moving({ [OLD]: NEW })));
    const fresh = `See ${NEW}.\n`;
    assert.equal(project.text(design), `---\napproved_revision: ${bodyRevision(fresh)}\n---\n${fresh}`);
    assert.equal(project.text(notes), `---\nchanges_requested_at: "${bodyRevision(fresh)}"\n---\n> ${fresh}`);
    assert.match(project.text('.codestable/features/b/b-design.md'), /sha256:00\n/);
    assert.ok(project.has('.codestable/review-notes/architecture/ui/chat.md'));
    planned(await project.undo());
    assert.deepEqual(project.tree(), before);
  });

  it("renames a root in paths, but not the method's name", async () => {
    const project = new TestProject({
      'easysdd/features/a/a-checklist.yaml': 'design: easysdd/features/a/a-design.md\n',
      'AGENTS.md':
        'Use easysdd: `easysdd/`, ./easysdd/tools/x.py, easysdd/codestable, skills/easysdd/SKILL.md',
    });
    symlinkSync('AGENTS.md', join(project.folder, 'CLAUDE.md'));
    planned(await project.perform(moving({ easysdd: '.codestable' })));
    assert.equal(
      project.text('.codestable/features/a/a-checklist.yaml'),
      'design: .codestable/features/a/a-design.md\n',
    );
    assert.equal(
      project.text('CLAUDE.md'),
      'Use easysdd: `.codestable/`, ./.codestable/tools/x.py, easysdd/codestable, skills/easysdd/SKILL.md',
    );
  });

  it('renames a root in an absolute path to one of its files, but not where the text contrasts the names', async () => {
    const kept = [
      '`easysdd/` became `.codestable/`',
      '/opt/easysdd/issues/other.md',
      'https://example.com/easysdd/issues/a.md',
    ];
    const text = (root: string) =>
      [`[a](/D:/work/${root}/issues/a.md:3) C:\\work\\${root}\\issues\\a.md`, ...kept].join('\n');
    const project = new TestProject({ 'easysdd/issues/a.md': text('easysdd') });
    planned(await project.perform(moving({ easysdd: '.codestable' })));
    assert.equal(project.text('.codestable/issues/a.md'), text('.codestable'));
  });

  it('names a document that it cannot edit, and refuses two moves to one place', async () => {
    const conflict = `<<<<<<< ours\n[a](${OLD})\n=======\nb\n>>>>>>> theirs\n`;
    const project = new TestProject({ [OLD]: '', 'README.md': conflict });
    assert.deepEqual(moveDocuments(project.snapshot(), [{ from: OLD, to: NEW }]).notUpdated, ['README.md']);
    assertRefused(
      await project.perform(moving({ [OLD]: 'x/a.md', 'README.md': 'x/A.md' })),
      /cannot both move/,
    );
  });
});
