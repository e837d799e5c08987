import assert from 'node:assert/strict';
import type { Command } from 'commander';
import { buildProgram } from '../../../../src/cli/program';
import { STAGES } from '../../../../src/guidance/playbooks';
import { hasChinese } from '../../../../src/text/display';
import { argumentsOf, commandsIn, LANGUAGES, textOf } from './support';

/** The real command line, with every action taken out. */
function parserOf(command: Command = buildProgram()): Command {
  command.commands.forEach((each) => parserOf(each));
  return command.configureOutput({ writeErr: () => undefined }).action(() => undefined);
}

const parse = (line: string) => parserOf().parse(argumentsOf(line, 'sample'), { from: 'user' });
const codeIn = (text: string) => (text.replace(/```[^]*```/, '').match(/`[^`]+`/g) ?? []).sort();

describe('the playbooks', () => {
  for (const stage of STAGES) {
    it(`${stage} names only commands and flags that exist`, () => {
      const text = textOf(stage, 'en');
      const commands = commandsIn(text).filter((line) => line !== 'advance');
      for (const line of commands) assert.doesNotThrow(() => parse(line), line);

      const flagsOf = (command: Command): (string | undefined)[] => [
        ...(commands.some((line) => line.split(' ').includes(command.name())) ? command.options : []).map(
          ({ long }) => long,
        ),
        ...command.commands.flatMap(flagsOf),
      ];
      for (const [, flag] of text.matchAll(/`(--[a-z-]+)`/g))
        assert.ok(flagsOf(parserOf()).includes(flag), flag);
    });

    it(`${stage} says the same in both languages, leaves a draft, and stops at the gate`, () => {
      const [en = '', zh = ''] = LANGUAGES.map((language) => textOf(stage, language));
      assert.deepEqual(codeIn(zh), codeIn(en));
      assert.ok(!hasChinese(en));
      for (const line of zh.replace(/```[^]*```/, '').split('\n'))
        assert.ok(line === '' || hasChinese(line), line);
      assert.deepEqual(commandsIn(en).slice(-2), ['doctor', 'advance']);
      assert.deepEqual(en.match(/.{10}`stablehand advance/g), ['never run `stablehand advance']);
      assert.doesNotMatch(en, /status: (?:approved|confirmed|current|passed|fixed)|ROOT/);
    });
  }

  it('would notice a command, a flag or a value that does not exist', () => {
    for (const line of [
      'approve ID',
      'doctor --all',
      'step ID N finished',
      'roadmap drop ID',
      'new feature SLUG',
    ])
      assert.throws(() => parse(line), line);
  });
});
