import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../package.json';
import { ensureEditor } from '../../scripts/editor/install';
import { environmentOutsideEditor } from '../../scripts/editor/profile';
import { checkout, vsixFile } from '../../scripts/lib/paths';
import { runProgram } from '../../scripts/lib/programs';
import { temporaryExample, temporaryFolder } from '../../scripts/lib/temporary';

/** Installs into an empty project, and gives the path of its `stablehand`. */
function install(source: string): string {
  const cwd = temporaryFolder('install').path;
  writeFileSync(join(cwd, 'package.json'), '{}');
  runProgram('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', source], { cwd });
  return join(cwd, 'node_modules', '.bin', 'stablehand');
}

/** Each of these loads another part of the package. */
function assertWorks(stablehand: string): void {
  const cwd = temporaryExample().path;
  const run = (...args: string[]) => runProgram(stablehand, args, { cwd });
  assert.equal(run('--version').trim(), version);
  run('advance', 'feature/due-reminders', '--yes');
  assert.equal(JSON.parse(run('show', 'feature/due-reminders', '--json')).phase, 'implement');
  assert.match(run('prompt', 'feature/due-reminders'), /stablehand doctor/);
  assert.equal(run('mcp'), '');
  assert.match(
    runProgram(stablehand, ['--help'], { env: { ...process.env, LC_ALL: 'zh_CN.UTF-8' } }),
    /选项/,
  );
}

describe('the packages', () => {
  let packed: string;

  before(() => {
    const folder = temporaryFolder('pack').path;
    runProgram('npm', ['pack', `--pack-destination=${folder}`], { cwd: checkout });
    packed = install(join(folder, `stablehand-${version}.tgz`));
  });

  it('npm pack gives a command that works outside the checkout', () => {
    assertWorks(packed);
  });

  it('npm install from a git address gives one too, from the last commit', () => {
    assertWorks(install(`git+${pathToFileURL(checkout).href}`));
  });

  it('install puts a small, whole extension into a clean profile of the editor on PATH', () => {
    const { node, entry } = ensureEditor();
    const home = temporaryFolder('home').path;
    const [bin, extensions] = [join(home, 'bin'), join(home, 'extensions')];
    mkdirSync(bin);
    const script = `#!/bin/sh\nexec '${node}' '${entry}' --extensions-dir '${extensions}' "$@"\n`;
    writeFileSync(join(bin, 'code'), script, { mode: 0o755 });
    const PATH = [bin, dirname(process.execPath)].join(delimiter);
    const env = {
      ...environmentOutsideEditor(),
      PATH,
      HOME: home,
      XDG_CONFIG_HOME: home,
      XDG_DATA_HOME: home,
    };
    runProgram(packed, ['install'], { env });

    const installed = join(extensions, `stablehand.stablehand-${version}`);
    const files = readdirSync(installed, { recursive: true, encoding: 'utf8' });
    assert.deepEqual(
      files.filter((path) => /\.(?:tsx?|map|vsix)$|node_modules/.test(path)),
      [],
    );
    assert.ok(statSync(vsixFile).size < 3_000_000);
    const notices = readFileSync(join(installed, 'dist', 'THIRD-PARTY-NOTICES.txt'), 'utf8');
    for (const name of ['yaml', 'preact', 'mermaid', '@vscode/codicons', '@modelcontextprotocol/sdk'])
      assert.match(notices, RegExp(`^${name} \\d`, 'm'));
  });
});
