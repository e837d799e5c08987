// The subcommands that read any folder. They need no workflow, and so a sixth of the code.
import { emptyProgram, runProgram } from './run';
import { addSearchCommand } from './search';
import { addValidateCommand } from './validate';

export function run(): Promise<void> {
  return runProgram(() => {
    const program = emptyProgram();
    addSearchCommand(program);
    addValidateCommand(program);
    return program;
  });
}
