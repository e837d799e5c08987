import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { checkout } from '../../../scripts/lib/paths';
import { temporaryFolder } from '../../../scripts/lib/temporary';
import { windowsScript } from '../../../src/editor/launcher/scripts';
import { writeLauncher } from '../../../src/editor/launcher/write';
import { TestProject, writeTree } from '../../support/project';

function launch(launcher: string, args: string[] = [], env: NodeJS.ProcessEnv = {}) {
  return spawnSync(launcher, args, { encoding: 'utf8', env: { PATH: '', ...env } });
}

function linkNode(path: string): string {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(process.execPath, path);
  return path;
}

(process.platform === 'win32' ? describe.skip : describe)('the launcher', () => {
  let home: string;
  let storage: string;
  beforeEach(() => {
    home = join(temporaryFolder('launcher').path, `用户 o'x "$y"`);
    storage = join(home, 'storage');
  });

  /** An extension whose command line prints its version and its arguments. */
  const install = (version: string): string => {
    const folder = join(home, 'extensions', `stablehand.stablehand-${version}`);
    writeTree(folder, {
      'dist/launcher.js': readFileSync(join(checkout, 'dist', 'launcher.js')),
      'dist/cli.js': `console.log(['${version}', ...process.argv.slice(2)].join('|')); process.exitCode = 3;`,
    });
    return folder;
  };

  it('passes arguments and the exit status on, with no Node on the PATH', async () => {
    const places = { storage, extension: install('0.1.0'), runtime: linkNode(join(home, 'code')) };
    const launcher = await writeLauncher(places);
    const { stdout, status } = launch(launcher, ['a b', '"$c*', '']);
    assert.deepEqual([stdout, status], ['0.1.0|a b|"$c*|\n', 3]);
    const { ino } = statSync(launcher);
    assert.equal(statSync(await writeLauncher(places)).ino, ino);
  });

  it('follows an update or a downgrade that it was not written for', async () => {
    const extension = install('0.1.0');
    const launcher = await writeLauncher({ storage, extension, runtime: process.execPath });
    install('0.9.0');
    install('0.10.0');
    rmSync(extension, { recursive: true });
    assert.equal(launch(launcher).stdout, '0.10.0\n');
    writeTree(home, { 'extensions/.obsolete': '{"stablehand.stablehand-0.10.0":true}' });
    assert.equal(launch(launcher).stdout, '0.9.0\n');
    rmSync(dirname(extension), { recursive: true });
    assert.match(launch(launcher).stderr, /no longer installed/);
  });

  it("follows a remote editor's update, then falls back on Node, then says what to do", async () => {
    const runtimeOf = (digit: string) => join(home, `Stable-${digit.repeat(40)}`, 'node');
    const launcher = await writeLauncher({ storage, extension: install('0.1.0'), runtime: runtimeOf('a') });
    assert.match(launch(launcher).stderr, /Open the Stablehand view/);
    assert.equal(launch(launcher, [], { PATH: dirname(linkNode(join(home, 'bin/node'))) }).stdout, '0.1.0\n');
    linkNode(runtimeOf('b'));
    assert.equal(launch(launcher).stdout, '0.1.0\n');
  });

  it('runs the real command line where the runtime calls itself Electron, and connects by its own path', async () => {
    const project = new TestProject({ 'electron.cjs': "process.versions.electron = '37.0.0';" });
    const launcher = await writeLauncher({ storage, extension: checkout, runtime: process.execPath });
    const env = { NODE_OPTIONS: `--require=${join(project.folder, 'electron.cjs')}` };
    assert.equal(launch(launcher, ['-C', project.folder, 'connect', 'claude'], env).stderr, '');
    assert.equal(JSON.parse(project.text('.mcp.json')).mcpServers.stablehand.command, launcher);
  });
});

describe("the launcher's script for Windows", () => {
  const variables = { LOCALAPPDATA: String.raw`C:\Users\张三\AppData\Local` };

  it('is ASCII for a user with a Chinese name', () => {
    const script = windowsScript(String.raw`c:\Users\张三\AppData\Local\100% Code\Code.exe`, variables);
    assert.ok(script.includes(String.raw`set "runtime=%LOCALAPPDATA%\100%% Code\Code.exe"`));
    assert.match(script, /^(?:[ -~]*\r\n)+$/);
  });

  it('reads any other Chinese path as UTF-8, and puts the code page back', () => {
    assert.match(
      windowsScript(String.raw`D:\软件\Code.exe`, variables),
      /chcp 65001.*\r\n.*软件.*\r\nchcp %page%/,
    );
  });
});
