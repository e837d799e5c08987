// Runs before every other script, so it can rely on nothing but Node itself.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const checkout = fileURLToPath(new URL('..', import.meta.url));

function packagesIn(lockFile) {
  return JSON.parse(readFileSync(join(checkout, lockFile), 'utf8')).packages;
}

/** npm writes this record last, so an interrupted install leaves none. */
function installedPackages() {
  try {
    return packagesIn('node_modules/.package-lock.json');
  } catch {
    return {};
  }
}

// Contents are compared, not dates: switching branches touches the lock file without changing it.
function matchesLockFile() {
  const locked = packagesIn('package-lock.json');
  const installed = installedPackages();
  const isSatisfied = ([folder, wanted]) => {
    const found = installed[folder];
    // Optional packages include the binaries of every other platform.
    if (!found) return folder === '' || wanted.optional === true;
    return found.version === wanted.version && existsSync(join(checkout, folder));
  };
  return (
    Object.entries(locked).every(isSatisfied) && Object.keys(installed).every((folder) => folder in locked)
  );
}

if (!matchesLockFile()) {
  console.error('Installing dependencies with npm ci...');
  // npm is a batch file on Windows, which only a shell can start. The log level undoes an inherited --silent.
  const { status } = spawnSync(
    'npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error',
    {
      cwd: checkout,
      shell: true,
      stdio: 'inherit',
    },
  );
  process.exitCode = status ?? 1;
}
