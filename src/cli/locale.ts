import { dirname } from 'node:path';
import { config } from '@vscode/l10n';
import { unless } from '../system/errors';
import { isChinese, readChineseMessages, type Messages } from '../system/translation';
import type { Language } from '../workflows/workflow';

/** We print UTF-8, which a terminal set to one of these would garble. */
const LEGACY_CHARSET = /\.(?:gb|big5|euc)/i;

let messages: Messages | undefined;

export function localeLanguage(): Language {
  return isChinese(localeName()) ? 'zh' : 'en';
}

/** Makes `t()` follow the locale, and tells whether it now translates. An English run reads no file. */
export function followLocale(): boolean {
  const locale = localeName();
  if (!isChinese(locale) || LEGACY_CHARSET.test(locale)) return false;
  // Someone may have copied dist/ alone.
  messages = unless(['ENOENT'], () => readChineseMessages(dirname(__dirname)));
  config({ contents: messages ?? {} });
  return messages !== undefined;
}

/** For output that programs read. */
export function inEnglish<T>(produce: () => T): T {
  if (!messages) return produce();
  config({ contents: {} });
  try {
    return produce();
  } finally {
    config({ contents: messages });
  }
}

function localeName(): string {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  const named = [LC_ALL, LC_MESSAGES, LANG].find((locale) => locale);
  // Windows sets none of them.
  return named ?? (process.platform === 'win32' ? new Intl.DateTimeFormat().resolvedOptions().locale : '');
}
