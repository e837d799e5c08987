// The entry of dist/launcher.js. A copy in the extension's storage is what the launcher's scripts run.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { commandLineIn, installedExtension, LOCATION_FILE } from './installed';
import { launcherIn } from './scripts';

const NOT_FOUND = 127;

const extension = installedExtension(readFileSync(join(__dirname, LOCATION_FILE), 'utf8'));
if (extension === undefined) {
  console.error('stablehand: the extension is no longer installed. Install it, and open its view once.');
  process.exitCode = NOT_FOUND;
} else {
  // Else an editor that a git hook opens would start as Node too.
  delete process.env.ELECTRON_RUN_AS_NODE;
  process.env.STABLEHAND_LAUNCHER = launcherIn(__dirname);
  createRequire(__filename)(commandLineIn(extension));
}
