// The entry of dist/cli.js. Compiling the whole program takes longer than starting Node, so this loads what is needed.
import { writeSync } from 'node:fs';
import { version } from '../../package.json';

const STANDARD_OUTPUT = 1;

async function main(args: readonly string[]): Promise<void> {
  if (args.length === 1 && args[0] === '--version' && printsVersion()) return;
  const subcommand = args[args[0] === '-C' ? 2 : 0];
  const readsFolder = subcommand === 'search' || subcommand === 'validate';
  const { run } = await (readsFolder ? import('./folder-program') : import('./program'));
  await run();
}

/** Setting up `process.stdout` would cost more than all the rest. It is left to deal with a closed or full pipe. */
function printsVersion(): boolean {
  try {
    writeSync(STANDARD_OUTPUT, `${version}\n`);
    return true;
  } catch {
    return false;
  }
}

void main(process.argv.slice(2));
