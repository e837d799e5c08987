import { t } from '@vscode/l10n';
import { Command, CommanderError, Option } from 'commander';
import { version } from '../../package.json';
import { errorCode } from '../system/errors';
import { translateCommander } from './commander-words';
import { Refused, WrongUsage } from './failures';
import { followLocale } from './locale';
import { say } from './terminal';

const REFUSED = 1;
const WRONG_USAGE = 2;

/** Runs the command line, and sets the exit status. It is built once its language is known. */
export async function runProgram(build: () => Command): Promise<void> {
  // Thousands of files are read in one go, and most are too large for the usual pool of 8 KiB.
  Buffer.poolSize = 1024 * 1024;
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', (error) => {
    if (errorCode(error) !== 'EPIPE') throw error;
  });
  const translates = followLocale();
  const program = build();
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

export function emptyProgram(): Command {
  return new Command('stablehand')
    .description(t('See the work in a CodeStable project, and pass its gates.'))
    .version(version)
    .option('-C <dir>', t('start in this folder'))
    .addOption(
      new Option('--language <code>', t("the language of new documents; by default the root's")).choices([
        'zh',
        'en',
      ]),
    )
    .exitOverride();
}
