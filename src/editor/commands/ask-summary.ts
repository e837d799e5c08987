import { t } from '@vscode/l10n';
import * as vscode from 'vscode';

/** The sentence that new work starts from. Undefined or empty if the person gives none. */
export function askSummary(box: vscode.InputBoxOptions): Thenable<string | undefined> {
  return vscode.window.showInputBox({
    ...box,
    ignoreFocusOut: true,
    validateInput: (text) => (text !== '' && text.trim() === '' ? t('The summary is empty.') : undefined),
  });
}
