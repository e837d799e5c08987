import { t } from '@vscode/l10n';
import { FileError } from '../workspace/files';

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

export function isAbsent(error: unknown): boolean {
  return errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR';
}

/** Windows reports `UNKNOWN` for much, such as a file in a cloud folder that is offline. */
function isSystemError(error: unknown): boolean {
  return /^(?:E[A-Z]+|UNKNOWN)$/.test(errorCode(error) ?? '');
}

/** Puts a system error into a user's words. Any other error is a bug, and is handed back as it is. */
export function explainError(error: unknown, path: string): unknown {
  const code = errorCode(error);
  if (code === undefined || !isSystemError(error)) return error;
  if ((code === 'EPERM' || code === 'EACCES') && Reflect.get(Object(error), 'syscall') === 'rename')
    return new FileError(path, t('another program holds it open, or permission is denied.'));
  const causes: Readonly<Record<string, string>> = {
    EACCES: t('permission is denied.'),
    EPERM: t('permission is denied.'),
    EROFS: t('the disk is read-only.'),
    ENOSPC: t('the disk is full.'),
    EDQUOT: t('the disk is full.'),
    ENOENT: t('its folder is gone.'),
    EISDIR: t('it is a folder.'),
    ENOTDIR: t('a file stands where its folder should be.'),
    ESPIPE: t('it is not an ordinary file.'),
    ELOOP: t('its symbolic links form a loop.'),
    EBUSY: t('another program holds it open.'),
    ENAMETOOLONG: t('its name is too long.'),
  };
  return new FileError(path, causes[code] ?? t('the system reports {0}.', code));
}

/** What a path that leads nowhere, or to where we may not look, fails with. */
export const OUT_OF_REACH = ['ENOENT', 'ENOTDIR', 'EACCES', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE'];

/** Runs `work`, and gives undefined if it fails with one of these codes. */
export function unless<T>(codes: readonly string[], work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (codes.includes(errorCode(error) ?? '')) return undefined;
    throw error;
  }
}

/** For housekeeping, whose failure must not pass for that of the work itself. */
export function dispensable<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof FileError || isSystemError(error)) return undefined;
    throw error;
  }
}
