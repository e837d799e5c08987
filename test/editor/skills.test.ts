import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { bytesOf, cleanUp, extension, remove, write } from './support';

describe('Install Skills', () => {
  const OURS = '.agents/skills/stablehand-design/SKILL.md';
  const EDITED = '.claude/skills/stablehand-design/SKILL.md';

  afterEach(async () => {
    ['.agents/skills', '.claude/skills'].forEach(remove);
    await cleanUp();
  });

  it('writes the skills, and keeps a file that somebody else wrote', async () => {
    await extension();
    write(EDITED, 'Mine.\n');
    await vscode.commands.executeCommand('stablehand.installSkills');
    assert.match(bytesOf(OURS).toString(), /^---\nname: stablehand-design\n[^]*# Design a feature/);
    assert.equal(bytesOf(EDITED).toString(), 'Mine.\n');
  });
});
