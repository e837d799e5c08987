import { join } from 'node:path';
import { pathFrom } from '../system/paths';
import { workTreeTop } from '../system/worktrees';
import { oneLine } from '../text/display';
import type { Problem } from '../workspace/problem';

const COMMANDS = { error: 'error', warning: 'warning', info: 'notice' } as const;

/** Workflow commands for GitHub Actions, which show each problem on its line of a pull request. */
export function annotations(problems: readonly Problem[], project: string): string[] {
  // GitHub names files from here, which in a monorepo is above the project.
  const top = workTreeTop(project) ?? project;
  return problems.map(({ file, line, endLine = line, column, endColumn, severity, rule, message }) => {
    const properties = {
      file: pathFrom(top, join(project, file)),
      line,
      endLine,
      // GitHub takes columns only within one line.
      ...(column !== undefined && endLine === line && { col: column, endColumn }),
      title: `Stablehand (${rule})`,
    };
    const written = Object.entries(properties).map(
      ([key, value]) => `${key}=${escaped(String(value), /[%\r\n:,]/g)}`,
    );
    const text = message.split('\n').map(oneLine).join('\n');
    return `::${COMMANDS[severity]} ${written.join(',')}::${escaped(text, /[%\n]/g)}`;
  });
}

function escaped(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}
