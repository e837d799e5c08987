import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, relative } from 'node:path';
import { temporaryFolder } from '../../../../scripts/lib/temporary';
import { findAgent, findProgram } from '../../../../src/system/agent/programs';

describe('finding an agent', () => {
  let top: string;
  const at = (path: string) => join(top, path);
  const place = (path: string) => {
    mkdirSync(dirname(at(path)), { recursive: true });
    return at(path);
  };
  const install = (path: string, mode = 0o755) => {
    writeFileSync(place(path), '', { mode });
    return at(path);
  };
  const search = (...folders: string[]) => ({
    path: folders.map(at).join(delimiter),
    home: at('home'),
    untrusted: [at('work')],
  });
  beforeEach(function () {
    if (process.platform === 'win32') this.skip();
    top = temporaryFolder('programs').path;
  });

  it("takes the first executable on the PATH, then one in an installer's folder", async () => {
    install('a/codex', 0o644);
    const [codex, claude] = [install('b/codex'), install('home/.local/bin/claude')];
    assert.equal(await findAgent('codex', search('a', 'b')), codex);
    assert.equal(await findAgent('claude', search('a', 'b')), claude);
    assert.equal(await findAgent('gemini', search('a', 'b')), undefined);
  });

  it('passes over a program in the workspace, a link to one, and a relative PATH entry', async () => {
    symlinkSync(install('work/bin/claude'), place('linked/claude'));
    const real = install('work-tools/claude');
    assert.equal(await findAgent('claude', search('work/bin', 'linked', 'work-tools')), real);
    const path = relative(process.cwd(), at('work-tools'));
    assert.equal(await findAgent('claude', { ...search(), path }), undefined);
  });

  it("takes `agent` for Cursor's only where it leads into Cursor's folder", async () => {
    install('other/agent');
    assert.equal(await findAgent('cursor', search('other')), undefined);
    symlinkSync(install('share/cursor-agent/versions/1/run'), place('bin/agent'));
    assert.equal(await findAgent('cursor', search('other', 'bin')), at('bin/agent'));
  });

  it('finds a custom program by full path, home path or name, never by relative path', async () => {
    const program = install('home/my tools/run');
    for (const name of [program, '~/my tools/run', 'run'])
      assert.equal(await findProgram(name, search('home/my tools')), program);
    assert.equal(await findProgram(relative(process.cwd(), program), search()), undefined);
  });
});
