import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { messageOf } from '../../src/text/error-message';

/** Ends a failed script with its message alone: these errors tell the reader what to do. */
export function runScript(main: () => Promise<void>): void {
  main().catch((error: unknown) => {
    console.error(messageOf(error));
    process.exit(1);
  });
}

/** The script's optional DIR argument. npm runs scripts in the checkout, and keeps the caller's folder in INIT_CWD. */
export function folderArgument(usage: string): string | undefined {
  const [argument, ...rest] = process.argv.slice(2);
  if (argument === undefined) return undefined;
  if (rest.length > 0 || argument.startsWith('-')) throw new Error(`Usage: ${usage}`);
  const folder = resolve(process.env.INIT_CWD ?? '.', argument);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`${folder} is not a folder.`);
  return folder;
}
