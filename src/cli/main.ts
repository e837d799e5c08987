import { CommanderError } from 'commander';
import { errorCode } from '../system/errors';
import { translateCommander } from './commander-words';
import { followLocale } from './locale';
import { buildProgram } from './program';
import { Refused, WrongUsage } from './session';
import { say } from './terminal';

const REFUSED = 1;
const WRONG_USAGE = 2;

async function main(): Promise<void> {
  // Thousands of files are read in one go, and most are too large for the usual pool of 8 KiB.
  Buffer.poolSize = 1024 * 1024;
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', (error) => {
    if (errorCode(error) !== 'EPIPE') throw error;
  });
  const translates = followLocale();
  const program = buildProgram();
  if (translates) translateCommander(program);
  try {
    // Left to find them itself, commander miscounts the arguments on the desktop editor's runtime.
    await program.parseAsync(process.argv);
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE;
    } else if (error instanceof Refused || error instanceof WrongUsage) {
      say(error.message);
      process.exitCode = error instanceof Refused ? REFUSED : WRONG_USAGE;
    } else {
      throw error;
    }
  }
}

void main();
