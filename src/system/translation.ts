import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** From each English message to its translation. */
export type Messages = Readonly<Record<string, string>>;

/** Any region or script, as an editor or a shell writes it: `zh`, `zh-hans`, `zh_TW.UTF-8`. */
export function isChinese(locale: string): boolean {
  return /^zh(?![a-z])/i.test(locale);
}

export function readChineseMessages(packageFolder: string): Messages {
  return JSON.parse(readFileSync(join(packageFolder, 'l10n', 'bundle.l10n.zh-cn.json'), 'utf8')) as Messages;
}
