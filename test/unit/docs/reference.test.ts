import assert from 'node:assert/strict';
import type { Command } from 'commander';
import { contributes, scripts } from '../../../package.json';
import { MANIFEST, readTexts } from '../../../scripts/lib/translations';
import { buildProgram } from '../../../src/cli/program';
import { TOOLS } from '../../../src/mcp/tools';
import { PAGES, readPage } from './pages';

const program = buildProgram();
const COMMON_FLAGS = ['--json', '--dry-run', '--help'];

/** For the subcommands whose flags do not fit into one row. */
const FLAGS_EXPLAINED_IN: Readonly<Partial<Record<string, string>>> = {
  new: 'docs/command-line.md',
  advance: 'docs/command-line.md',
  init: 'docs/onboarding.md',
  capture: 'docs/knowledge.md',
  search: 'docs/search.md',
  validate: 'docs/search.md',
};

const leavesOf = (command: Command): Command[] =>
  command.commands.length === 0 ? [command] : command.commands.flatMap(leavesOf);
const nameOf = (command: Command): string =>
  command.parent === program ? command.name() : `${nameOf(command.parent!)} ${command.name()}`;
const flagsOf = ({ options }: Command): string[] => options.flatMap(({ long }) => long ?? []);
const flagsIn = (text: string): string[] => text.match(/--[a-z][a-z-]*/g) ?? [];
const missingFrom = (found: readonly string[], wanted: readonly string[]): string[] =>
  wanted.filter((name) => !found.includes(name));

/** The subcommand that a text such as `roadmap add ROADMAP` begins with; else the program. */
function commandIn(usage: string): Command {
  let command = program;
  for (const word of usage.split(' ')) {
    const next = command.commands.find((each) => each.name() === word);
    if (!next) break;
    command = next;
  }
  return command;
}

/** The code in the first cell of each table row. */
function entriesOf(path: string): string[] {
  return readPage(path).rows.flatMap(([first = '']) =>
    Array.from(first.matchAll(/`([^`]+)`/g), ([, code]) => code!),
  );
}

describe('the manual', () => {
  it('lists the commands of the manifest by their titles, and no others', () => {
    const texts = readTexts(MANIFEST.english);
    const documented = readPage('docs/commands.md')
      .rows.filter((cells) => cells.length > 0)
      .map(([title, id]) => `${id!} ${title!.replace(/ †$/, '')}`);
    const declared = contributes.commands.map(
      ({ command, title }) => `\`${command}\` ${texts[title.slice(1, -1)]!.replace(/…$/, '')}`,
    );
    assert.deepEqual(documented.toSorted(), declared.toSorted());
  });

  it('lists the settings of the manifest with their defaults, and no others', () => {
    const documented = readPage('docs/settings.md')
      .rows.filter((cells) => cells.length > 0)
      .map(([name, value]) => `${name!} ${value!}`.replaceAll('`', ''));
    const declared = Object.entries(contributes.configuration.properties).map(
      ([name, setting]) => `${name} ${JSON.stringify(setting.default).replace(/^"|"$/g, '')}`,
    );
    assert.deepEqual(documented.toSorted(), declared.toSorted());
  });

  it('lists every subcommand with its flags', () => {
    const usages = entriesOf('docs/command-line.md');
    const missing = leavesOf(program).flatMap((command) => {
      const name = nameOf(command);
      const own = usages.filter((usage) => commandIn(usage) === command);
      if (own.length === 0) return [name];
      const page = FLAGS_EXPLAINED_IN[name];
      const explained = page === undefined ? own : [...own, ...readPage(page).spans];
      return missingFrom([...COMMON_FLAGS, ...explained.flatMap(flagsIn)], flagsOf(command)).map(
        (flag) => `${name} ${flag}`,
      );
    });
    assert.deepEqual(missing, []);
  });

  it('lists every MCP tool', () => {
    const tools = TOOLS.map(({ definition }) => definition.name);
    assert.deepEqual(missingFrom(entriesOf('docs/mcp.md'), tools), []);
  });

  it('names only subcommands and flags that exist', () => {
    const wrong = PAGES.flatMap(({ path, spans }) =>
      spans
        .filter((span) => {
          const command = commandIn(span.replace(/^stablehand /, ''));
          if (command === program) return /^stablehand [a-z]/.test(span);
          const known = [...flagsOf(command), ...flagsOf(program), '--help'];
          const isGroup = command.commands.length > 0;
          return !isGroup && missingFrom(known, flagsIn(span)).length > 0;
        })
        .map((span) => `${path}: ${span}`),
    );
    assert.deepEqual(wrong, []);
  });

  it('names only npm scripts that exist', () => {
    const code = PAGES.flatMap(({ spans, blocks }) => [...spans, ...blocks.map(({ text }) => text)]);
    const named = code.flatMap((text) => text.match(/(?<=npm run )[\w:]+/g) ?? []);
    assert.deepEqual(missingFrom(Object.keys(scripts), named), []);
  });
});
