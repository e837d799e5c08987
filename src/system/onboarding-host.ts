import { homedir } from 'node:os';
import type { CodeHistory, Pause } from '../workspace/code-history';
import type { Files } from '../workspace/files';
import { NodeCodeHistory } from './node-code-history';
import { NodeFiles } from './node-files';
import { pause } from './pause';

/** The machine around a project, as setting up asks for it. */
export function onboardingHost(
  project: string,
  isTrusted?: () => boolean,
): { history: CodeHistory; home: Files; pause: Pause } {
  return { history: new NodeCodeHistory(project, isTrusted), home: new NodeFiles(homedir()), pause };
}
