import { relative, resolve } from 'node:path';
import { t } from '@vscode/l10n';
import { impactJson } from '../../guidance/impact-json';
import { realPath } from '../../system/look-at';
import { oneLine } from '../../text/display';
import { impactOf, reachLabel, sizeAdvice } from '../../workflows/route/impact';
import type { JsonOptions } from '../options';
import type { Session } from '../session';
import { alignedRows, placeText, print, printJson, say } from '../terminal';

/** Like git, it takes paths from `start`, the folder where the command runs. */
export function printImpact(
  session: Session,
  start: string,
  given: readonly string[],
  { json }: JsonOptions,
): void {
  const paths = given.map((path) => pathInProject(session.folder, resolve(realPath(resolve(start)), path)));
  const impact = impactOf(session.project.snapshot(), { paths });
  const { reason, at, modules, unmatched } = impact;
  if (reason) say(oneLine(at ? `${placeText(at)}: ${reason}` : reason));
  for (const path of unmatched) say(t('{0} belongs to no module.', oneLine(path) || '.'));
  if (json) printJson(impactJson(impact));
  else if (modules.length > 0) {
    const rows = modules.map((module) => [
      { text: module.id, style: 'bold' as const },
      { text: module.name === module.id ? '' : module.name, flexible: true },
      { text: reachLabel(module), style: 'dim' as const },
    ]);
    print([...alignedRows(rows), '', sizeAdvice(impact)].join('\n'));
  }
}

/** The project's folder is a real path, and an absolute one may lead there by a link. */
function pathInProject(folder: string, path: string): string {
  const direct = relative(folder, path);
  return (direct.startsWith('..') ? relative(folder, realPath(path)) : direct).replaceAll('\\', '/');
}
