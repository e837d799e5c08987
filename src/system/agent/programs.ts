// The agents that run in a terminal, and how each is found. Nothing here runs a program.
import { realpathSync } from 'node:fs';
import { delimiter, isAbsolute, join, sep } from 'node:path';
import which from 'which';
import { isInside } from '../paths';

interface TerminalAgent {
  readonly label: string;
  readonly program: string;
  /** What stands before the prompt to open an interactive session. Never a flag that skips permissions. */
  readonly flags: readonly string[];
}

export const TERMINAL_AGENTS = {
  claude: { label: 'Claude Code', program: 'claude', flags: [] },
  codex: { label: 'Codex', program: 'codex', flags: [] },
  gemini: { label: 'Gemini CLI', program: 'gemini', flags: ['-i'] },
  cursor: { label: 'Cursor Agent', program: 'cursor-agent', flags: [] },
  opencode: { label: 'OpenCode', program: 'opencode', flags: ['--prompt'] },
  copilot: { label: 'Copilot CLI', program: 'copilot', flags: ['-i'] },
} as const satisfies Record<string, TerminalAgent>;

export type AgentName = keyof typeof TERMINAL_AGENTS;

export const AGENT_NAMES = Object.keys(TERMINAL_AGENTS) as readonly AgentName[];

export interface ProgramSearch {
  /** The PATH variable. */
  readonly path: string;
  readonly home: string;
  /** The workspace's folders. What they hold may have come with a clone. */
  readonly untrusted: readonly string[];
}

/** Installers add these to a shell's PATH, which an editor that is already running does not see. */
const HOME_FOLDERS = ['.local/bin', '.claude/local', '.opencode/bin', 'AppData/Local/cursor-agent'];
/** Of all that Windows calls executable, a terminal can start only these. */
const WINDOWS_ENDINGS = ['.EXE', '.COM', '.CMD', '.BAT'].join(delimiter);

export async function findAgent(name: AgentName, search: ProgramSearch): Promise<string | undefined> {
  const [found] = await programsCalled(TERMINAL_AGENTS[name].program, search);
  if (found !== undefined || name !== 'cursor') return found;
  // Cursor's newer name is one that many programs have, so it counts only in Cursor's own folder.
  return (await programsCalled('agent', search)).find((path) =>
    realPath(path).split(sep).includes('cursor-agent'),
  );
}

/** A full path is the person's own choice. A bare name is searched for, and a relative path is never found. */
export async function findProgram(program: string, search: ProgramSearch): Promise<string | undefined> {
  const path = /^~[\\/]/.test(program) ? join(search.home, program.slice(2)) : program;
  if (isAbsolute(path)) return executableAt(path);
  return /[\\/]/.test(path) ? undefined : (await programsCalled(path, search))[0];
}

async function programsCalled(name: string, { path, home, untrusted }: ProgramSearch): Promise<string[]> {
  // Folder by folder, since a search of the whole PATH takes in the current folder on Windows.
  const folders = [
    ...path.split(delimiter).map((entry) => entry.replace(/^"(.*)"$/, '$1')),
    ...HOME_FOLDERS.map((folder) => join(home, folder)),
  ].filter((folder) => isAbsolute(folder));
  const found = await Promise.all(folders.map((folder) => executableAt(join(folder, name))));
  const barred = untrusted.flatMap((folder) => [folder, realPath(folder)]);
  return found
    .filter((program) => program !== undefined)
    .filter((program) => {
      // A link may lead into the workspace, or lie in it and lead to any program at all.
      const places = [program, realPath(join(program, '..')), realPath(program)];
      return !places.some((place) => barred.some((folder) => isInside(folder, place)));
    });
}

async function executableAt(path: string): Promise<string | undefined> {
  return (await which(path, { nothrow: true, pathExt: WINDOWS_ENDINGS })) ?? undefined;
}

function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    // Windows cannot resolve its app aliases, such as wsl.exe, or the paths of some drives.
    return path;
  }
}
