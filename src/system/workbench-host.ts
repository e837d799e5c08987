import { homedir } from 'node:os';
import type { Files } from '../workspace/files';
import type { Repository } from '../workspace/repository';
import { NodeFiles } from './node-files';
import { NodeRepository } from './node-repository';

/** The machine around a project, as the workbench asks for it. Without trust it has no git. */
export function workbenchHost(
  project: string,
  isTrusted = true,
): { repository: Repository | undefined; home: Files } {
  return { repository: isTrusted ? new NodeRepository(project) : undefined, home: new NodeFiles(homedir()) };
}
