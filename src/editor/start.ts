// The entry of dist/extension.js. It loads the extension itself, which is dist/editor.js.
import { join } from 'node:path';
import type * as vscode from 'vscode';
import { loadCompiled } from '../system/compiled-code';

/** By then the code that reads and shows a project has run, and so is compiled too. */
const SAVE_AFTER_MS = 5000;

export function activate(context: vscode.ExtensionContext): unknown {
  const { exports, save } = loadCompiled(
    join(__dirname, 'editor.js'),
    join(context.globalStorageUri.fsPath, 'compiled-code.bin'),
  );
  // Without it, the next start is only slower.
  const timer = setTimeout(() => void save().catch(console.error), SAVE_AFTER_MS);
  context.subscriptions.push({
    dispose: () => {
      clearTimeout(timer);
    },
  });
  return (exports as { activate: typeof activate }).activate(context);
}
