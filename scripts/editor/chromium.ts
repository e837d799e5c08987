import { dirname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { findOnPath, succeeds } from '../lib/programs';
import { tryAptInstall } from './system-packages';

const programNames = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
/** Without the last one, Chinese titles show as empty boxes. */
const debianPackages = ['chromium', 'fonts-dejavu-core', 'fonts-wqy-microhei'];

/** Being on PATH is not enough: Ubuntu's `chromium` may be only a launcher for a snap that is not there. */
function runs(path: string | undefined): boolean {
  return path !== undefined && succeeds(path, ['--version']);
}

function findInstalled(): string | undefined {
  return [...programNames.map(findOnPath), chromium.executablePath()].find(runs);
}

function installWithApt(): string | undefined {
  return tryAptInstall(debianPackages) ? findInstalled() : undefined;
}

function downloadWithPlaywright(): string | undefined {
  console.log("Downloading Playwright's Chromium...");
  const cli = join(dirname(require.resolve('playwright-core/package.json')), 'cli.js');
  return succeeds(process.execPath, [cli, 'install', '--no-shell', 'chromium']) ? findInstalled() : undefined;
}

/** The path of a Chromium that runs, installed now if there was none. */
export function ensureChromium(): string {
  const chosen = process.env.STABLEHAND_CHROMIUM;
  if (chosen) {
    if (runs(chosen)) return chosen;
    throw new Error(`STABLEHAND_CHROMIUM names ${chosen}, which does not run.`);
  }
  const found = findInstalled() ?? installWithApt() ?? downloadWithPlaywright();
  if (found) return found;
  throw new Error(
    'The editor tests need Chromium or Chrome, and none could be installed. Install one ' +
      `(on Debian: sudo apt-get install ${debianPackages.join(' ')}), or set STABLEHAND_CHROMIUM to its path.`,
  );
}
