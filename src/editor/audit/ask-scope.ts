import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import type { Suggestion } from '../../guidance/audit/survey';
import { scopeFault } from '../../workflows/audit/scope';
import { natureLabel, NATURES, type Nature } from '../../workflows/audit/terms';
import { inert } from '../messages';

interface ScopePick extends vscode.QuickPickItem {
  /** Undefined on a row that only explains. */
  readonly scope?: string;
}

/** What is typed, or one of the suggestions. A scope that cannot be audited gives way to the reason. */
export async function askScope(
  title: string,
  suggestions: readonly Suggestion[],
  value = '',
): Promise<string | undefined> {
  const picker = vscode.window.createQuickPick<ScopePick>();
  const placeholder = t('What should be audited? Folders, globs, keywords or a description');
  Object.assign(picker, { title, placeholder, value, ignoreFocusOut: true });
  const suggested = suggestions.map(({ folder, reason }) => ({
    label: `$(folder) ${inert(folder)}`,
    description: reason,
    scope: folder,
    alwaysShow: true,
  }));
  const list = (typed: string): void => {
    const fault = scopeFault(typed);
    const own = fault
      ? { label: `$(warning) ${inert(fault)}`, alwaysShow: true }
      : { label: inert(typed), description: t('audit this'), scope: typed, alwaysShow: true };
    picker.items = typed.trim() === '' ? suggested : [own, ...suggested];
  };
  list(value);
  try {
    return await new Promise((resolve) => {
      picker.onDidChangeValue(list);
      picker.onDidAccept(() => {
        const scope = picker.selectedItems[0]?.scope;
        if (scope !== undefined) resolve(scope);
      });
      picker.onDidHide(() => {
        resolve(undefined);
      });
      picker.show();
    });
  } finally {
    picker.dispose();
  }
}

export async function askDimensions(title: string): Promise<Nature[] | undefined> {
  const picks = NATURES.map((nature) => ({ nature, label: natureLabel(nature), picked: true }));
  let placeHolder = t('What should the scan look for?');
  for (;;) {
    const picked = await vscode.window.showQuickPick(picks, {
      title,
      placeHolder,
      canPickMany: true,
      ignoreFocusOut: true,
    });
    if (picked?.length !== 0) return picked?.map(({ nature }) => nature);
    placeHolder = t('An audit needs at least one dimension.');
  }
}
