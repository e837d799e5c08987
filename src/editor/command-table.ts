import * as vscode from 'vscode';

/** By name, without "stablehand." before it. Each says itself which arguments it expects. */
type CommandTable = Readonly<Record<string, (...args: never[]) => unknown>>;

export function registerCommandTable(commands: CommandTable): vscode.Disposable {
  return vscode.Disposable.from(
    ...Object.entries(commands).map(([name, run]) =>
      vscode.commands.registerCommand(`stablehand.${name}`, run),
    ),
  );
}

/** For a lens that runs one of our commands. */
export function command(title: string, name: string, argument: object): vscode.Command {
  return { title, command: `stablehand.${name}`, arguments: [argument] };
}
