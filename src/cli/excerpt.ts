import { resolve } from 'node:path';
import { t } from '@vscode/l10n';
import { staysInside } from '../system/confine';
import { pathInside } from '../system/paths';
import type { Excerpt } from '../workflows/common/excerpt';
import { Refused, WrongUsage } from './failures';
import type { Session } from './session';

/** The lines that a flag names as `file:line` or `file:first-last`. */
export function excerptAt({ folder, project }: Session, flag: string, place: string): Excerpt {
  const [, written, from, to = from] = /^(.+):(\d+)(?:-(\d+))?$/.exec(place.trim()) ?? [];
  const [first, last] = [Number(from), Number(to)];
  if (written === undefined || first < 1 || last < first)
    throw new WrongUsage(t('Write {0} as FILE:LINE or FILE:FIRST-LAST.', flag));

  const path = pathInside(folder, resolve(folder, written.replaceAll('\\', '/')));
  const snapshot = project.snapshot();
  if (path === undefined || snapshot.entry(path)?.isFolder !== false || !staysInside(folder, path))
    throw new Refused({
      message: t('{0} is no file of this project. Write its path from the top.', written),
    });
  const source = snapshot.source(path);
  if (source.unreadable)
    throw new Refused({ message: source.obstacle?.message ?? path, at: source.obstacle });

  const lines = source.text.replace(/\r?\n$/, '').split(/\r\n?|\n/);
  if (last > lines.length) throw new Refused({ message: t('{0} ends at line {1}.', path, lines.length) });
  return { path, first, last, code: lines.slice(first - 1, last).join('\n') };
}
