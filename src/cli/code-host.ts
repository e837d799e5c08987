import { basename } from 'node:path';
import { diagnose } from '../guidance/doctor';
import type { CodeHost } from '../rules/code/check-code';
import { listCode } from '../rules/code/code-files';
import { NodeCodeHistory } from '../system/node-code-history';
import { pause } from '../system/pause';
import { listingOnce } from '../workspace/files';
import type { Problem } from '../workspace/problem';
import type { Session } from './session';

/** What the rules that read the code and its history need of the machine. */
export function codeHost({ folder, project, settings }: Session, disk = project.files): CodeHost {
  const history = new NodeCodeHistory(folder);
  const files: CodeHost['files'] = () => listCode(disk, history, pause, basename(folder));
  return { history, files, pause, today: settings.today };
}

/** Every problem of the project, with each folder listed once for the documents and the code. */
export function diagnoseProject(session: Session): Promise<Problem[]> {
  const disk = listingOnce(session.project.files);
  return diagnose(disk, session.roots, codeHost(session, disk));
}
