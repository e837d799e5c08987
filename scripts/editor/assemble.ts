// code-server's own install scripts download from outside npm, so they are skipped and their work is done here.
import { chmodSync, cpSync, existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { runProgram } from '../lib/programs';
import { removeFolder } from '../lib/temporary';
import type { Release } from './release';

type Npm = (cwd: string, ...args: string[]) => void;

const platform = `linux-${process.arch}`;
const ripgrepPackage = `@vscode/ripgrep-${platform}@1.18.0`;
/** The watchdog's package name differs between releases. */
const nativeModules = ['@vscode/spdlog', '@parcel/watcher', '@vscode/native-watchdog', 'native-watchdog'];

function extractPackage(spec: string, target: string): void {
  mkdirSync(target, { recursive: true });
  const printed = runProgram('npm', ['pack', '--loglevel=error', spec], { cwd: target });
  const archive = join(target, printed.trim());
  runProgram('tar', ['--extract', '--gzip', '--strip-components=1', '--file', archive], { cwd: target });
  rmSync(archive);
}

function npmOnEditorNode(nodeFolder: string): Npm {
  const env = {
    ...process.env,
    PATH: [join(nodeFolder, 'bin'), process.env.PATH].join(delimiter),
    // The Node package carries its headers, which spares node-gyp a download.
    npm_config_nodedir: nodeFolder,
    JOBS: 'max',
  };
  return (cwd, ...args) => {
    runProgram('npm', ['--loglevel=error', ...args], { cwd, env });
  };
}

function compileNativeModules(npm: Npm, server: string, workbench: string): void {
  const has = (module: string): boolean => existsSync(join(workbench, 'node_modules', module));
  npm(workbench, 'rebuild', ...nativeModules.filter(has));

  // Older releases ship these two without binaries, and their install scripts fail or go online.
  if (!has(`node-pty/prebuilds/${platform}`))
    npm(workbench, 'explore', 'node-pty', '--', 'node-gyp', 'rebuild');
  if (!existsSync(join(server, 'node_modules/argon2/prebuilds'))) {
    npm(server, 'explore', 'argon2', '--', 'node-pre-gyp', 'rebuild');
  }
}

/** Older releases expect an install script to have fetched the binary behind file search. */
function supplyRipgrep(workbench: string): void {
  const wrapper = join(workbench, 'node_modules/@vscode/ripgrep');
  const binary = join(wrapper, 'bin/rg');
  if (!existsSync(wrapper) || existsSync(binary)) return;
  const download = join(wrapper, 'download');
  extractPackage(ripgrepPackage, download);
  cpSync(join(download, 'bin/rg'), binary);
  chmodSync(binary, 0o755);
  removeFolder(download);
}

/** Fills `folder` with `node/` and `server/`. The result holds no absolute link, so it can be moved. */
export function assembleEditor(release: Release, folder: string): void {
  const node = join(folder, 'node');
  const server = join(folder, 'server');
  const workbench = join(server, 'lib/vscode');
  extractPackage(`node-${platform}@${release.node}`, node);
  extractPackage(`code-server@${release.codeServer}`, server);

  const npm = npmOnEditorNode(node);
  for (const part of [server, workbench, join(workbench, 'extensions')]) {
    npm(part, 'install', '--ignore-scripts', '--omit=dev', '--no-audit', '--no-fund');
  }
  compileNativeModules(npm, server, workbench);
  supplyRipgrep(workbench);

  // Parts of the workbench look for their modules under the desktop's archive name.
  const archiveName = join(workbench, 'node_modules.asar');
  if (!existsSync(archiveName)) symlinkSync('node_modules', archiveName);
}
