// What an agent is started with. Its arguments hold our own words and the person's settings, nothing else.
import { win32 } from 'node:path';
import { t } from '@vscode/l10n';
import { refuse, type Refusal } from '../../workspace/plan';

export interface Command {
  /** A full path. */
  readonly program: string;
  readonly args: readonly string[];
}

export interface Launch {
  readonly kind: 'launch';
  readonly program: string;
  /** A string only for cmd.exe, which does not read the quoting that an array is given on Windows. */
  readonly args: string[] | string;
  readonly env?: Readonly<Record<string, string>>;
}

export interface LaunchSite {
  readonly platform: NodeJS.Platform;
  /** Where the program starts. */
  readonly folder: string;
  /** Windows' own folder. */
  readonly systemRoot?: string | undefined;
}

const PLACEHOLDERS = /\{prompt(File)?\}/g;

/**
 * Not translated, and free of what any shell reads as syntax, since WSL passes it through one.
 * Some agents' file tools refuse what git ignores.
 */
export function openingLine(promptFile: string): string {
  return `Read ${promptFile} and do what it says. Git ignores that file, so print it in a shell if you must.`;
}

/** Fills in `{prompt}` and `{promptFile}`. With neither, the opening line comes last. */
export function withPrompt({ program, args }: Command, promptFile: string): Command {
  const line = openingLine(promptFile);
  const filled = args.map((arg) => arg.replace(PLACEHOLDERS, (_, isFile) => (isFile ? promptFile : line)));
  return { program, args: filled.some((arg, index) => arg !== args[index]) ? filled : [...filled, line] };
}

/** Windows cannot start a batch file, such as the shim that npm installs, except through cmd.exe. */
export function launchOf({ program, args }: Command, site: LaunchSite): Launch | Refusal {
  if (site.platform !== 'win32' || !/\.(?:cmd|bat)$/i.test(program))
    return { kind: 'launch', program, args: [...args] };

  // cmd.exe would start in Windows' own folder instead.
  if (site.folder.startsWith('\\\\'))
    return refuse(t('{0} is a batch file, which cannot start in a network folder.', program));
  const words = [program, ...args];
  // Between quotes only these keep a meaning, and no escape survives the shim's second reading.
  const unsafe = words.find((word) => /["%\r\n]/.test(word));
  if (unsafe !== undefined)
    return refuse(t('A batch file cannot be given a quote, a percent sign or a line break: {0}', unsafe));
  const quoted = words.map((word) => `"${word.replace(/(?<!\\)\\+$/, '$&$&')}"`);
  return {
    kind: 'launch',
    program: win32.join(site.systemRoot ?? 'C:\\Windows', 'System32', 'cmd.exe'),
    args: `/d /v:off /s /c "${quoted.join(' ')}"`,
    // A shim calls `node`, which cmd.exe would look for in the project first.
    env: { NoDefaultCurrentDirectoryInExePath: '1' },
  };
}
