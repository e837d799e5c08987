// The text of the `stablehand` command for each shell. Both run launcher.js on the editor's own runtime.
import { join } from 'node:path';

export const START_FILE = 'launcher.js';

const NO_RUNTIME = 'stablehand: the editor has moved, and there is no Node. Open the Stablehand view once.';
const USER_FOLDERS = ['LOCALAPPDATA', 'USERPROFILE'];

export function binIn(storage: string): string {
  return join(storage, 'bin');
}

export function launcherIn(storage: string): string {
  return join(binIn(storage), process.platform === 'win32' ? 'stablehand.cmd' : 'stablehand');
}

/** Git Bash runs this one on Windows. */
export function posixScript(runtime: string, start: string): string {
  // A remote editor's runtime stands in a folder named after its commit, which changes with each update.
  const anyCommit = runtime
    .split(/[\da-f]{40}/)
    .map(quoted)
    .join('*');
  const runtimes = new Set([quoted(runtime), anyCommit, '"$(command -v node)"']);
  return `#!/bin/sh
# Written by the Stablehand extension, which replaces any change.
for runtime in ${[...runtimes].join(' ')}; do
  if [ -x "$runtime" ]; then
    ELECTRON_RUN_AS_NODE=1 exec "$runtime" ${quoted(start)} "$@"
  fi
done
echo ${quoted(NO_RUNTIME)} >&2
exit 127
`;
}

function quoted(text: string): string {
  return `'${text.replaceAll("'", String.raw`'\''`)}'`;
}

/**
 * cmd reads a script in the console's code page, which garbles a Chinese path. So the user's folders are named by
 * their variables, and whatever else is not ASCII is read as UTF-8.
 */
export function windowsScript(runtime: string, variables: NodeJS.ProcessEnv): string {
  const setting = `set "runtime=${withVariable(runtime, variables)}"`;
  const asUtf8 = [
    `for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "page=%%p"`,
    'chcp 65001 <nul >nul',
    setting,
    'chcp %page% <nul >nul',
  ];
  return [
    '@echo off',
    'rem Written by the Stablehand extension, which replaces any change.',
    'setlocal DisableDelayedExpansion',
    ...(/^[ -~]*$/.test(setting) ? [setting] : asUtf8),
    // Looked up on the PATH only: by its bare name, cmd would prefer one in the project's folder.
    'if not exist "%runtime%" for %%n in (node.exe) do set "runtime=%%~$PATH:n"',
    `if not exist "%runtime%" (echo ${NO_RUNTIME} >&2& exit /b 127)`,
    'set ELECTRON_RUN_AS_NODE=1',
    `"%runtime%" "%~dp0..\\${START_FILE}" %*`,
    'exit /b %errorlevel%',
    '',
  ].join('\r\n');
}

function withVariable(path: string, variables: NodeJS.ProcessEnv): string {
  const literal = (text: string): string => text.replaceAll('%', '%%');
  for (const name of USER_FOLDERS) {
    const folder = variables[name];
    if (folder && path.toLowerCase().startsWith(`${folder.toLowerCase()}\\`))
      return `%${name}%${literal(path.slice(folder.length))}`;
  }
  return literal(path);
}
