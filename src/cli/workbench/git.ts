import { t } from '@vscode/l10n';
import {
  cleanUp,
  doesAnything,
  outcomeLines,
  planCleanUp,
  previewLines,
  type CleanUpOptions,
} from '../../guidance/workbench/clean-up';
import { fetchOrigin } from '../../guidance/workbench/git-health';
import { cleanUpJson } from '../../guidance/workbench/json';
import { completeCleanUp } from '../../guidance/workbench/progress';
import { readWorkbench } from '../../guidance/workbench/workbench';
import { NodeRepository } from '../../system/node-repository';
import { oneLine } from '../../text/display';
import { Refused } from '../failures';
import { confirm } from '../gate';
import type { GateOptions } from '../options';
import type { Session } from '../session';
import { print, printJson } from '../terminal';
import { hostOf } from './show';

export type CleanUpFlags = GateOptions & CleanUpOptions;

export async function fetchRemote({ folder }: Session): Promise<void> {
  const refusal = await fetchOrigin(new NodeRepository(folder));
  if (refusal) throw new Refused(refusal);
}

export async function cleanUpBranches(session: Session, options: CleanUpFlags): Promise<void> {
  const { git, pipeline } = await readWorkbench(hostOf(session));
  const shown = planCleanUp(git, options);
  if (shown.kind === 'refusal') throw new Refused(shown);
  const preview = previewLines(shown).map(oneLine);
  if (options.dryRun || !doesAnything(shown)) {
    const ending = doesAnything(shown) ? t('Nothing was changed.') : t('There is nothing to clean up.');
    if (options.json) printJson({ result: options.dryRun ? 'planned' : 'applied', ...cleanUpJson(shown) });
    else print([...preview, ending].join('\n'));
    if (!options.dryRun) await session.project.perform(completeCleanUp(pipeline));
    return;
  }
  if (!options.yes) await confirm(preview.join('\n'));

  const done = await cleanUp(new NodeRepository(session.folder), shown);
  if (done.kind === 'refusal') throw new Refused(done);
  if (options.json) printJson({ result: 'applied', ...cleanUpJson(done) });
  else for (const line of outcomeLines(done)) print(oneLine(line));
  if (done.failure !== undefined) throw new Refused({ message: done.failure });
  await session.project.perform(completeCleanUp(pipeline));
}
