// Commander has no translations, so its own words are recognized as it prints them.
import { t } from '@vscode/l10n';
import type { Command, HelpConfiguration } from 'commander';
import { widthOf } from '../text/display';

type Rewording = readonly [english: RegExp, translated: (...parts: string[]) => string];

const HELP: readonly Rewording[] = [
  [/^Usage:$/, () => t('Usage:')],
  [/^Arguments:$/, () => t('Arguments:')],
  [/^Options:$/, () => t('Options:')],
  [/^Commands:$/, () => t('Commands:')],
  [/^\[options\]$/, () => t('[options]')],
  [/^\[command\]$/, () => t('[command]')],
  [/^display help for command$/, () => t('display help for command')],
  [/^output the version number$/, () => t('output the version number')],
  [
    /^(.*?) ?\(choices: (.*), default: (.*)\)$/,
    (text, all, usual) => t('{0} (choices: {1}, default: {2})', text, all, usual),
  ],
  [/^(.*?) ?\(choices: (.*)\)$/, (text, all) => t('{0} (choices: {1})', text, all)],
  [/^(.*?) ?\(default: (.*)\)$/, (text, usual) => t('{0} (default: {1})', text, usual)],
];

const ERRORS: readonly Rewording[] = [
  [/^error: unknown command '(.*)'/s, (name) => t('error: unknown command "{0}"', name)],
  [/^error: unknown option '(.*)'/s, (flag) => t('error: unknown option "{0}"', flag)],
  [/^error: missing required argument '(.*)'/, (name) => t('error: the argument <{0}> is missing', name)],
  [/^error: option '(.*)' argument missing/, (flags) => t('error: the option "{0}" needs a value', flags)],
  [/^error: required option '(.*)' not specified/, (flags) => t('error: "{0}" is required', flags)],
  [
    /^error: option '(.*)' cannot be used with option '(.*)'/,
    (one, other) => t('error: "{0}" cannot be used with "{1}"', one, other),
  ],
  [
    /^error: option '(.*?)' argument '(.*)' is invalid\. /s,
    (flags, value) => t('error: "{1}" is no value for the option "{0}". ', flags, value),
  ],
  [
    /^error: command-argument value '(.*)' is invalid for argument '(.*?)'\. /s,
    (value, name) => t('error: "{0}" is no value for the argument <{1}>. ', value, name),
  ],
  [
    /^error: too many arguments.*Expected (\d+) arguments? but got (\d+).*/s,
    (most, given) => t('error: too many arguments. It takes {0}, and got {1}.', most, given),
  ],
  [/Allowed choices are (.*)\.$/, (all) => t('Choose from: {0}.', all)],
  [/\(Did you mean (?:one of )?(.*)\?\)$/, (similar) => t('Did you mean "{0}"?', similar)],
];

/** A Chinese character or a word, with the punctuation that must stay on its line. */
const UNBREAKABLE =
  /\s*[（“]*(?:\p{Script=Han}|[^\s\p{Script=Han}，。；：、（）“”]+|\S)[，。；：、）”]*|\s+/gu;

const translatedHelp: HelpConfiguration = {
  styleTitle: (text) => reword(text, HELP),
  styleOptionText: (text) => reword(text, HELP),
  styleSubcommandText: (text) => reword(text, HELP),
  styleDescriptionText: (text) => reword(text, HELP),
  displayWidth: widthOf,
  boxWrap: (text, columns) => text.replace(/.+/g, (line) => wrap(line, columns)),
};

/** Translates the help and the usage errors of a command, and of all below it. */
export function translateCommander(command: Command): void {
  command.configureHelp(translatedHelp).configureOutput({
    outputError: (text, write) => {
      write(`${reword(text.trimEnd(), ERRORS)}\n`);
    },
  });
  command.commands.forEach(translateCommander);
}

function reword(english: string, rewordings: readonly Rewording[]): string {
  return rewordings.reduce((text, [pattern, translated]) => {
    const match = pattern.exec(text);
    return match ? text.replace(pattern, () => translated(...match.slice(1))) : text;
  }, english);
}

/** Commander breaks lines only at spaces, of which Chinese has few. */
function wrap(text: string, columns: number): string {
  const lines: string[] = [];
  let line = '';
  for (const [piece] of text.matchAll(UNBREAKABLE)) {
    if (line !== '' && widthOf(line + piece) > columns) {
      lines.push(line);
      line = piece.trimStart();
    } else line += piece;
  }
  return [...lines, line].join('\n');
}
