import { basename, dirname, resolve } from 'node:path';
import { t } from '@vscode/l10n';
import { Option, type Command } from 'commander';
import { validate, type Validation } from '../guidance/search/validate';
import { isFolder, kindAt } from '../system/look-at';
import { oneLine } from '../text/display';
import { WrongUsage } from './failures';
import { pathsIn, sourcesIn } from './folder-sources';
import { inEnglish } from './locale';
import type { JsonOptions } from './options';
import type { GlobalOptions } from './session';
import { print, printJson, say } from './terminal';

const YAML = /\.ya?ml$/;

interface ValidateOptions extends JsonOptions, GlobalOptions {
  readonly dir?: string;
  readonly file?: string;
  readonly require?: readonly string[];
  readonly yamlOnly?: boolean;
}

export function addValidateCommand(program: Command): void {
  const command = program
    .command('validate')
    .description(t('check strictly that frontmatter or YAML files are valid'))
    .addOption(new Option('--dir <dir>', t('check the .md files below this folder')).conflicts('file'))
    .option('--file <file>', t('check one file'))
    .option(
      '--require <field>',
      t('a field that each must have; repeatable'),
      (field, earlier?: string[]) => [...(earlier ?? []), field],
    )
    .option('--yaml-only', t('check YAML files instead of frontmatter'))
    .option('--json', t('print one JSON value'))
    .action(() => {
      const options = command.optsWithGlobals<ValidateOptions>();
      report(
        options.file === undefined ? validateFolder(options) : validateFile(options.file, options),
        options,
      );
    });
}

function validateFile(
  file: string,
  { C: start = '.', require = [], yamlOnly }: ValidateOptions,
): Validation[] {
  const path = resolve(start, file);
  if (kindAt(path) === undefined) throw new WrongUsage(t('{0} does not exist.', path));
  const as = yamlOnly || YAML.test(file) ? 'yaml' : 'markdown';
  return Array.from(sourcesIn(dirname(path), [basename(path)]), (source) => ({
    ...inEnglish(() => validate(source, as, require)),
    file,
  }));
}

function validateFolder({
  C: start = '.',
  dir,
  require = [],
  yamlOnly,
  json,
}: ValidateOptions): Validation[] {
  if (dir === undefined) throw new WrongUsage(t('Name what to check, with --dir or --file.'));
  const folder = resolve(start, dir);
  if (!isFolder(folder)) throw new WrongUsage(t('{0} is not a folder.', folder));

  const all = pathsIn(folder);
  const yamlFiles = ['.yaml', '.yml'].flatMap((ending) => all.filter((path) => path.endsWith(ending)));
  const paths = yamlOnly ? yamlFiles : all.filter((path) => path.endsWith('.md'));
  if (!yamlOnly && !json && yamlFiles.length > 0)
    say(t('YAML files are checked with --yaml-only. There are {0} here.', yamlFiles.length));
  if (paths.length === 0)
    throw new WrongUsage(t('There is no {0} file below {1}.', yamlOnly ? 'YAML' : '.md', folder));
  return Array.from(sourcesIn(folder, paths), (source) =>
    inEnglish(() => validate(source, yamlOnly ? 'yaml' : 'markdown', require)),
  );
}

function report(results: readonly Validation[], { json }: JsonOptions): void {
  const total = results.length;
  const failed = results.filter(({ status }) => status === 'fail').length;
  if (failed > 0) process.exitCode = 1;
  if (json) {
    printJson({ total, passed: total - failed, failed, results });
    return;
  }
  const lines = results.flatMap(({ file, status, errors = [], warnings = [] }) => [
    `  ${status === 'pass' ? '✓' : '✗'} ${oneLine(file)}`,
    ...errors.map((error) => `      ERROR: ${oneLine(error)}`),
    ...warnings.map((warning) => `      WARN:  ${oneLine(warning)}`),
  ]);
  // Agents look for these words, so they are not translated.
  print([`Validated ${total} file(s): ${total - failed} passed, ${failed} failed.`, '', ...lines].join('\n'));
}
