import { basename, isAbsolute, relative } from 'node:path';
import { promisify } from 'node:util';
import type { PullRequest, PullRequestAnswer } from '../workspace/repository';
import { isCount, isText, listOf, shaped } from './stored-json';

const LIMIT_MS = 5000;
const arePullRequests = listOf(shaped<PullRequest>({ number: isCount, title: isText, url: isText }));

/** Asks GitHub's `gh`. Where it is not installed, fails or is slow, the answer is `unknown`. */
export async function askPullRequest(
  project: string,
  branch: string,
  limitMs = LIMIT_MS,
): Promise<PullRequestAnswer> {
  const program = await findGh(project);
  if (program === undefined) return 'unknown';
  const { execFile } = await import('node:child_process');
  const question = ['pr', 'list', '--state', 'open', '--head', branch, '--json', 'number,title,url'];
  try {
    const { stdout } = await promisify(execFile)(program, question, {
      cwd: project,
      timeout: limitMs,
      killSignal: 'SIGKILL',
      windowsHide: true,
      env: { ...process.env, GH_PROMPT_DISABLED: '1', GH_NO_UPDATE_NOTIFIER: '1', CLICOLOR_FORCE: '0' },
    });
    const answer: unknown = JSON.parse(stdout);
    return arePullRequests(answer) ? (answer[0] ?? 'none') : 'unknown';
  } catch {
    return 'unknown';
  }
}

/** Windows looks in the current folder first, and a program that came with a clone must not run. */
async function findGh(project: string): Promise<string | undefined> {
  const { default: which } = await import('which');
  const found = (await which('gh', { all: true, nothrow: true })) ?? [];
  return found.find((path) => isAbsolute(path) && relative(project, path) !== basename(path));
}
