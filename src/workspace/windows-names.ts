// A repository travels between systems, and Windows allows the fewest names.
import { t } from '@vscode/l10n';

const DEVICE = /^(?:con|prn|aux|nul|(?:com|lpt)[1-9¹²³]) *(?:\.|$)/i;

/** Git for Windows cannot check out a repository that holds such a name, with any extension. */
export function isDeviceName(name: string): boolean {
  return DEVICE.test(name);
}

/** Why Windows would not take this path for what it says, if that is so. */
export function windowsFault(path: string): string | undefined {
  const names = path.split('/').filter((name) => name !== '.' && name !== '..');
  if (names.some(isDeviceName)) return t('Windows reserves its name for a device.');
  if (names.some((name) => /[. ]$/.test(name))) return t('on Windows a name cannot end in a dot or a space.');
  return /[<>:"|?*\\\p{Cc}]/u.test(path)
    ? t('its name has a character that Windows does not allow.')
    : undefined;
}

/** The same for two names that Windows or macOS takes for one. */
export function foldedName(name: string): string {
  return name.normalize().toLowerCase();
}
