import assert from 'node:assert/strict';
import { launchOf, openingLine, withPrompt } from '../../../../src/system/agent/command-line';

const FILE = '.stablehand/prompts/1.md';
const SHIM = 'C:\\Users\\李 & 王\\npm\\claude.CMD';
const windows = { platform: 'win32', folder: 'D:\\书架', systemRoot: 'C:\\WINDOWS' } as const;

describe("an agent's command line", () => {
  it('ends with the opening line, unless a placeholder stands elsewhere', () => {
    const argsOf = (...args: string[]) => withPrompt({ program: '/bin/x', args }, FILE).args;
    assert.deepEqual(argsOf('-i'), ['-i', openingLine(FILE)]);
    assert.deepEqual(argsOf('{prompt}', '-v'), [openingLine(FILE), '-v']);
    assert.deepEqual(argsOf('--file={promptFile}'), [`--file=${FILE}`]);
  });

  it('stays an array for every real program', () => {
    const command = { program: 'C:\\bin\\claude.exe', args: ['a "b" 100%'] };
    assert.deepEqual(launchOf(command, windows), { kind: 'launch', ...command });
  });

  it("runs a shim through Windows' own cmd.exe, with each word quoted", () => {
    assert.deepEqual(launchOf({ program: SHIM, args: ['a & b', 'D:\\x\\'] }, windows), {
      kind: 'launch',
      program: 'C:\\WINDOWS\\System32\\cmd.exe',
      args: `/d /v:off /s /c ""${SHIM}" "a & b" "D:\\x\\\\""`,
      env: { NoDefaultCurrentDirectoryInExePath: '1' },
    });
  });

  it('refuses what cmd.exe would change, and a folder that it cannot start in', () => {
    const kindOf = (arg: string, folder: string = windows.folder) =>
      launchOf({ program: SHIM, args: [arg] }, { ...windows, folder }).kind;
    assert.equal(kindOf(openingLine(FILE)), 'launch');
    for (const arg of ['%PATH%', 'a"b', 'a\nb']) assert.equal(kindOf(arg), 'refusal');
    assert.equal(kindOf('a', '\\\\server\\share'), 'refusal');
  });
});
