import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { addFeature, bytesOf, cleanUp, uriOf } from './support';

describe('Advance', () => {
  afterEach(cleanUp);

  it("copies a prompt for the active file's item when the step is the agent's", async () => {
    const { design, checklist, id } = await addFeature('steps:\n  - action: Build it\n    status: pending\n');
    await vscode.window.showTextDocument(uriOf(design));
    await vscode.commands.executeCommand('stablehand.advance');
    const prompt = await vscode.env.clipboard.readText();
    for (const part of [id, 'Stage: implement', design, checklist, '1. Build it'])
      assert.ok(prompt.includes(part), part);
  });

  it('jumps to the check that keeps acceptance shut, and changes nothing', async () => {
    const text =
      'steps:\n  - {action: A, status: done}\nchecks:\n  - {item: B, status: passed}\n  - {item: C, status: failed}\n';
    const { checklist, id } = await addFeature(text);
    await vscode.commands.executeCommand('stablehand.advance', id);
    const { document, selection } = vscode.window.activeTextEditor!;
    assert.equal(document.uri.fsPath, uriOf(checklist).fsPath);
    assert.equal(selection.start.line, 4);
    assert.equal(bytesOf(checklist).toString(), text);
  });
});
