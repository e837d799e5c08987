import { lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { t } from '@vscode/l10n';
import { FileError } from '../workspace/files';
import { windowsFault } from '../workspace/windows-names';
import { unless } from './errors';
import { pathInside } from './paths';

/** With the other names that Windows gives it. */
const GIT_FOLDER = /^(?:\.git|git~1)[. ]*(?::|$)/i;

/** The real place that writing to `path` would change. Throws unless that is inside the project. */
export function confine(projectFolder: string, path: string): string {
  const project = realpathSync.native(projectFolder);
  const target = followLinks(resolve(project, path));
  const inside = target && pathInside(project, target);
  if (!target || !inside) throw new FileError(path, t('it leads outside the project folder.'));
  if (inside.split('/').some((part) => GIT_FOLDER.test(part)))
    throw new FileError(path, t("it leads into git's own folder."));
  const fault = process.platform === 'win32' ? windowsFault(inside) : undefined;
  if (fault) throw new FileError(path, fault);
  return target;
}

/** Whether `confine` accepts the path. A symbolic link may lead anywhere. */
export function staysInside(projectFolder: string, path: string): boolean {
  try {
    confine(projectFolder, path);
    return true;
  } catch (error) {
    if (error instanceof FileError) return false;
    throw error;
  }
}

/** Resolves the part of a path that exists. Undefined for a broken link, which could lead anywhere. */
function followLinks(path: string): string | undefined {
  const real = unless(['ENOENT'], () => realpathSync.native(path));
  if (real !== undefined) return real;
  if (lstatSync(path, { throwIfNoEntry: false }) || dirname(path) === path) return undefined;
  const parent = followLinks(dirname(path));
  return parent && join(parent, basename(path));
}
