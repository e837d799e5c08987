import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cliFile } from '../../../scripts/lib/paths';
import { pathWithGh } from '../../support/codesop';
import { TestProject } from '../../support/project';
import { PAGES, type Page } from './pages';
import { projectFor } from './projects';

interface Example {
  readonly command: string;
  /** What a `console` block shows below the command. */
  readonly output?: string;
}

/** The command may follow a variable, or `npx` and its flags in a workflow file. */
const COMMAND = /^(?:\s*- run: npx (?:--\S+ )*)?((?:\w+=\S+ )*stablehand .*)$/gm;

/** `install` always gets the stand-in, so that no editor of this machine is touched. */
const STABLEHAND = `stablehand() {
  if [ "$1" = install ]; then set -- "$@" --editor "$HOME/editor"; fi
  "$NODE" "$HOME/package/dist/cli.js" "$@"
}`;

function examplesIn({ language, text }: Page['blocks'][number]): Example[] {
  if (language !== 'console')
    return Array.from(text.replaceAll('\\\n', '').matchAll(COMMAND), ([, command]) => ({
      command: command!,
    }));
  return Array.from(text.matchAll(/^\$ (stablehand .*)\n((?:(?!\$ ).*\n)*)/gm), ([, command, output]) => ({
    command: command!,
    output: output!,
  }));
}

/** A home folder with the package as npm installs it, and an editor that does nothing. */
function makeHome(): string {
  const { folder } = new TestProject({ editor: '#!/bin/sh\n', 'package/stablehand.vsix': '' });
  chmodSync(join(folder, 'editor'), 0o755);
  cpSync(dirname(cliFile), join(folder, 'package/dist'), {
    recursive: true,
    filter: (path) => !/\.map$|pages$/.test(path),
  });
  cpSync(join(cliFile, '../../l10n'), join(folder, 'package/l10n'), { recursive: true });
  return folder;
}

(process.platform === 'win32' ? describe.skip : describe)('the manual has examples that run:', () => {
  let env: NodeJS.ProcessEnv;
  before(() => {
    env = { HOME: makeHome(), PATH: pathWithGh('echo []'), NODE: process.execPath, LC_ALL: 'C' };
  });

  for (const { path, blocks } of PAGES) {
    for (const examples of blocks.map(examplesIn).filter(({ length }) => length > 0)) {
      it(`${path}, from ${examples[0]!.command.replace(/\s+#.*/, '')}`, () => {
        const { folder } = projectFor(path);
        for (const { command, output } of examples) {
          const { status, stdout, stderr } = spawnSync('sh', ['-c', `${STABLEHAND}\n${command}`], {
            cwd: folder,
            env,
            encoding: 'utf8',
          });
          assert.equal(status, 0, `${command}\n${stderr}${stdout}`);
          if (output !== undefined) assert.equal(stdout, output);
        }
      });
    }
  }
});
