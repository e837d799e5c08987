import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { oneLine } from '../text/display';
import { messageOf } from '../text/error-message';
import { log } from './log';

/** The words on a button, and what it does. */
export type Offer = readonly [label: string, run: () => unknown];

/** Notifications turn `[text](command:…)` into a link, and labels turn `$(name)` into an icon. */
export function inert(text: string): string {
  return oneLine(text).replace(/([\]$])\(/g, '$1\u200B(');
}

/** Returns at once: a command must not last as long as its notification does. */
export function notify(level: 'info' | 'warning', message: string, ...offers: readonly Offer[]): void {
  const show = level === 'info' ? vscode.window.showInformationMessage : vscode.window.showWarningMessage;
  const answer = show(inert(message), ...offers.map(([label]) => label));
  Promise.resolve(answer)
    .then((chosen) => offers.find(([label]) => label === chosen)?.[1]())
    .catch(showFailure);
}

export function showFailure(error: unknown): void {
  log().error(error instanceof Error ? error : String(error));
  const cause = messageOf(error);
  const message = inert(t('Stablehand could not finish: {0}', cause));
  void vscode.window.showErrorMessage(message, t('Show Log')).then((chosen) => {
    if (chosen) log().show();
  });
}
