import { join, resolve } from 'node:path';
import { t } from '@vscode/l10n';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { bodyOf, previewOf, searchExactly, type Criteria, type Match } from '../guidance/search/exact-search';
import { textOf } from '../guidance/search/fields';
import { parseFilter, type Filter } from '../guidance/search/filter';
import { sieveFor } from '../guidance/search/sieve';
import { findProject } from '../system/find-project';
import { isFolder } from '../system/look-at';
import { oneLine } from '../text/display';
import type { Source } from '../workspace/source';
import { Refused, WrongUsage } from './failures';
import { pathsIn, sourcesIn } from './folder-sources';
import type { JsonOptions } from './options';
import type { GlobalOptions } from './session';
import { print, printJson, say } from './terminal';

interface SearchOptions extends JsonOptions, GlobalOptions, Omit<Criteria, 'filters'> {
  readonly dir?: string;
  readonly filter?: readonly Filter[];
  readonly full?: boolean;
}

export function addSearchCommand(program: Command): void {
  const command = program
    .command('search')
    .description(t('find documents by their fields and text'))
    .option('--dir <dir>', t("the folder to search; by default the project's root"))
    .option('-f, --filter <filter>', t('key=value, key~=value or key=a|b; repeatable'), withFilter)
    .option('-q, --query <text>', t('text in the body or the field values'))
    .option('--sort-by <field>', t('sort by this field'))
    .addOption(new Option('--order <order>', t('with --sort-by')).choices(['asc', 'desc']).default('desc'))
    .option('--full', t('print whole bodies'))
    .option('--json', t('print one JSON value'))
    .action(() => {
      search(command.optsWithGlobals<SearchOptions>());
    });
}

function withFilter(written: string, earlier: readonly Filter[] | undefined): Filter[] {
  const filter = parseFilter(written);
  if (filter) return [...(earlier ?? []), filter];
  throw new InvalidArgumentError(
    t(
      'Write key=value for a whole value, key~=value for a part of a text or an element of a list, and "key=a|b" for either.',
    ),
  );
}

function search(options: SearchOptions): void {
  const { C: start = '.', dir, filter: filters = [], full, json } = options;
  const folder = dir === undefined ? rootFolder(start) : resolve(start, dir);
  if (!isFolder(folder)) throw new Refused({ message: t('{0} is not a folder.', folder) });

  const paths = pathsIn(folder).filter((path) => path.endsWith('.md'));
  const sources = sourcesIn(folder, paths, sieveFor(filters, options.query ?? ''));
  const matches = searchExactly(readable(sources), { ...options, filters });
  if (json) {
    const shown = full ? bodyOf : previewOf;
    printJson(
      matches.map(({ source, fields }) => ({ file: source.path, meta: fields, body: shown(source) })),
    );
  } else {
    const entries = matches.map((match) => describe(match, full)).join(`\n${'─'.repeat(60)}\n`);
    // Agents look for these words, so they are not translated.
    print(`Found ${matches.length} document(s).\n\n${entries}`.trimEnd());
  }
}

function rootFolder(start: string): string {
  const { folder, roots } = findProject(start);
  if (!roots[0]) throw new WrongUsage(t('There is no CodeStable root here. Name a folder with --dir.'));
  return join(folder, roots[0]);
}

function* readable(sources: Iterable<Source>): Generator<Source, void> {
  for (const source of sources) {
    if (source.unreadable) say(`${oneLine(source.path)}: ${source.obstacle?.message ?? ''}`);
    else yield source;
  }
}

function describe({ source, fields }: Match, full = false): string {
  const summary = Object.entries(fields)
    .filter(([key]) => key !== 'slug')
    .map(([key, value]) => oneLine(`${key}=${textOf(value)}`));
  const head = `### ${oneLine(source.path)}\n${summary.join('  ')}`;
  // A terminal would obey the control characters in a document.
  return full ? `${head}\n\n${bodyOf(source).replace(/[^\P{Cc}\n\t]/gu, ' ')}` : head;
}
