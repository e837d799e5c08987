import { spawnSync } from 'node:child_process';
import { downloadAndUnzipVSCode } from '@vscode/test-electron';
import { checkout } from '../lib/paths';
import { findOnPath } from '../lib/programs';
import { chosenRelease, editorCache } from './release';

export function findDesktopCode(): string | undefined {
  const code = findOnPath('code');
  // In a remote window's terminal `code` is a relay, which cannot load an extension under development.
  return code?.includes('remote-cli') ? undefined : code;
}

export function downloadDesktopEditor(): Promise<string> {
  return downloadAndUnzipVSCode({ version: chosenRelease().desktop, cachePath: editorCache() });
}

/** Opens a window that runs the extension from this checkout, and returns when `program` does. */
export function openDevelopmentWindow(
  program: string,
  extra: readonly string[],
  env: NodeJS.ProcessEnv,
): void {
  const args = ['--new-window', `--extensionDevelopmentPath=${checkout}`, ...extra];
  // On Windows `code` is a batch file, which only a shell can start.
  const { status, signal, error } = program.endsWith('.cmd')
    ? spawnSync([program, ...args].map((word) => `"${word}"`).join(' '), {
        env,
        stdio: 'inherit',
        shell: true,
      })
    : spawnSync(program, args, { env, stdio: 'inherit' });
  if (error) throw error;
  if (status !== 0) throw new Error(`${program} ended with ${String(signal ?? status)}.`);
}
