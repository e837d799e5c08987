import { config } from '@vscode/l10n';
import * as vscode from 'vscode';
import { isChinese, readChineseMessages, type Messages } from '../system/translation';

let messages: Messages | undefined;

/** Makes `t()` follow the editor, which itself finds our bundle only under the exact name `zh-cn`. */
export function followEditorLanguage(extensionFolder: string): void {
  messages =
    vscode.l10n.bundle ?? (isChinese(vscode.env.language) ? readChineseMessages(extensionFolder) : undefined);
  if (messages) config({ contents: messages });
}

/** Undefined in English. */
export function editorMessages(): Messages | undefined {
  return messages;
}
