import { messageOf } from '../../src/text/error-message';
import { findOnPath, runProgram, succeeds } from '../lib/programs';

/** Installs with apt-get where that needs no password, and says whether it did. */
export function tryAptInstall(packages: readonly string[]): boolean {
  if (!findOnPath('apt-get')) return false;
  const isRoot = process.getuid?.() === 0;
  if (!isRoot && !succeeds('sudo', ['-n', 'true'])) return false;

  const aptGet = (...args: string[]): void => {
    // Set through `env` because sudo drops the caller's variables.
    const command = ['DEBIAN_FRONTEND=noninteractive', 'apt-get', ...args];
    if (isRoot) runProgram('env', command);
    else runProgram('sudo', ['-n', 'env', ...command]);
  };
  console.log(`Installing ${packages.join(', ')} with apt-get...`);
  try {
    aptGet('update');
    aptGet('install', '--yes', '--no-install-recommends', ...packages);
    return true;
  } catch (error) {
    console.error(messageOf(error));
    return false;
  }
}

export function ensureBuildTools(): void {
  const missing = ['g++', 'make', 'python3'].filter((tool) => !findOnPath(tool));
  if (missing.length === 0 || tryAptInstall(missing)) return;
  throw new Error(
    `The editor's native modules cannot be compiled without ${missing.join(', ')}. ` +
      `Install that and run this again; on Debian or Ubuntu: sudo apt-get install ${missing.join(' ')}`,
  );
}
