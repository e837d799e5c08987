import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { t } from '@vscode/l10n';
import type { Command } from 'commander';
import { launchOf } from '../system/agent/command-line';
import { findProgram } from '../system/agent/programs';
import { Refused } from './failures';
import { say } from './terminal';

/** The commands of VS Code and of the editors built on it, in the order that they are tried. */
const EDITORS = ['code', 'code-insiders', 'cursor', 'codium', 'windsurf', 'trae', 'code-server'];

export function addInstallCommand(program: Command): void {
  program
    .command('install')
    .description(t('put the extension into the editor on PATH'))
    .option('--editor <command>', t("the editor's command, such as code or cursor"))
    .action(({ editor }: { editor?: string }) => install(editor === undefined ? EDITORS : [editor]));
}

async function install(names: readonly string[]): Promise<void> {
  const vsix = join(dirname(__dirname), 'stablehand.vsix');
  if (!existsSync(vsix)) {
    const message = t('{0} is missing. The npm package has it, and "npm run package" builds it.', vsix);
    throw new Refused({ message });
  }
  const search = { path: process.env.PATH ?? '', home: homedir(), untrusted: [] };
  const found = await Promise.all(names.map((name) => findProgram(name, search)));
  const [editor, ...others] = found.filter((path) => path !== undefined);
  if (editor === undefined) {
    const message = t(
      'No editor was found ({0}). Name one with --editor, or run "Extensions: Install from VSIX" on {1}',
      names.join(', '),
      vsix,
    );
    throw new Refused({ message });
  }

  run(editor, ['--install-extension', vsix, '--force']);
  say(t('Installed with {0}. Reload any window that is open.', editor));
  if (others.length > 0) say(t('For another editor, use --editor: {0}', others.join(', ')));
}

function run(program: string, args: readonly string[]): void {
  const site = { platform: process.platform, folder: homedir(), systemRoot: process.env.SystemRoot };
  const launch = launchOf({ program, args }, site);
  if (launch.kind === 'refusal') throw new Refused(launch);
  const { status, signal, error } = spawnSync(launch.program, [launch.args].flat(), {
    env: { ...process.env, ...launch.env },
    stdio: 'inherit',
    windowsVerbatimArguments: typeof launch.args === 'string',
  });
  if (status === 0) return;
  const cause = error?.message ?? t('it ended with {0}', String(signal ?? status));
  throw new Refused({ message: t('{0} did not install the extension: {1}', program, cause) });
}
