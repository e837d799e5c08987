import { basename } from 'node:path';
import type { CodeHost } from '../rules/code/check-code';
import { listCode } from '../rules/code/code-files';
import { NodeCodeHistory } from '../system/node-code-history';
import { pause } from '../system/pause';
import type { Session } from './session';

/** What the rules that read the code and its history need of the machine. */
export function codeHost({ folder, project, settings }: Session): CodeHost {
  const history = new NodeCodeHistory(folder);
  const files: CodeHost['files'] = () => listCode(project.files, history, pause, basename(folder));
  return { history, files, pause, today: settings.today };
}
