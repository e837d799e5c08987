import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { config } from '@vscode/l10n';
import type { Command } from 'commander';
import { examplesFolder } from '../../../scripts/lib/paths';
import { MESSAGES, readTexts } from '../../../scripts/lib/translations';
import { translateCommander } from '../../../src/cli/commander-words';
import { buildProgram } from '../../../src/cli/program';
import { widthOf } from '../../../src/text/display';
import { TestProject } from '../../support/project';
import { reviewed, taskProject, UNDER_WAY } from '../../support/sessions';
import { run } from './run';

const CHINESE = { LC_ALL: 'zh_CN.UTF-8' };

function example(): TestProject {
  const project = new TestProject();
  cpSync(examplesFolder, project.folder, { recursive: true });
  return project;
}

describe('the command line in Chinese', () => {
  it('takes the first of LC_ALL, LC_MESSAGES and LANG that is set', () => {
    const project = new TestProject();
    const speaksChinese = (LC_ALL: string, LC_MESSAGES: string, LANG: string) =>
      run(project, ['--help'], { LC_ALL, LC_MESSAGES, LANG }).stdout.startsWith('用法：');
    assert.equal(speaksChinese('', '', 'zh_TW.UTF-8'), true);
    assert.equal(speaksChinese('', 'zh_CN', 'en_US.UTF-8'), true);
    assert.equal(speaksChinese('C', 'zh_CN', 'zh_CN'), false);
    assert.equal(speaksChinese('', '', 'zh_CN.GBK'), false, 'that terminal would garble UTF-8');
  });

  it("translates a Cadence task's stage and verdict, but not in JSON", () => {
    const shown = (text: string, ...flags: string[]) =>
      run(taskProject(text), ['show', 'late-alarm', ...flags], CHINESE).stdout;
    assert.match(shown(UNDER_WAY), /阶段\W+实现\n[^]*implement/);
    assert.match(shown(reviewed({ Verdict: '`ship`' })), /结论：可交付/);
    assert.equal(JSON.parse(shown(UNDER_WAY, '--json')).stage, 'Implementation');
  });

  it('reads the translation only when it is wanted', () => {
    const project = new TestProject({
      'spy.cjs': `const fs = require('fs'), read = fs.readFileSync;
        fs.readFileSync = (path, ...rest) => (console.error(String(path)), read(path, ...rest));`,
    });
    const spy = { NODE_OPTIONS: `--require=${JSON.stringify(join(project.folder, 'spy.cjs'))}` };
    assert.match(run(project, ['--help'], { ...spy, ...CHINESE }).stderr, /l10n/);
    assert.doesNotMatch(run(project, ['--help'], spy).stderr, /l10n/);
  });

  it('shows work and refusals', () => {
    const project = example();
    assert.match(run(project, ['status'], CHINESE).stdout, /等你决定[^]*设计还是草稿/);
    const { status, stderr } = run(project, ['advance', '2026-11-12-due-reminders'], CHINESE);
    assert.equal(status, 1);
    assert.match(stderr, /这道门禁须由人来放行/);
  });

  it('starts documents in Chinese in a project that has none', () => {
    const project = new TestProject();
    const { stdout } = run(project, ['new', 'feature', 'csv', '--summary', 'CSV', '--json'], CHINESE);
    assert.match(Object.values(project.tree()).join(), /## 背景 \/ 为什么做/, stdout);
  });

  it("keeps the interface's words out of an English root", () => {
    const [english, chinese] = [{}, CHINESE].map((locale) => {
      const project = example();
      for (const id of ['2026-11-12-due-reminders', '2026-10-21-search-by-author', 'finding-01'])
        assert.equal(run(project, ['advance', id, '--yes'], locale).status, 0);
      return project.tree();
    });
    assert.deepEqual(chinese, english);
  });

  it('changes only sentences in JSON', () => {
    const project = example();
    project.put({ '.codestable/features/2026-01-01-bad/bad-design.md': '---\nstatus: [\n---\nText\n' });
    const sentences = ['label', 'reason', 'message', 'title'];
    for (const args of [['status', '--all'], ['doctor'], ['show', '2026-11-12-due-reminders']]) {
      const [english, chinese] = [{}, CHINESE].map(
        (locale) => run(project, [...args, '--json'], locale).stdout,
      );
      const fixed = (text = ''): unknown =>
        JSON.parse(text, (key, value: unknown) => (sentences.includes(key) ? typeof value : value));
      assert.notEqual(chinese, english);
      assert.deepEqual(fixed(chinese), fixed(english));
    }
  });

  it('prints the results of search and validate as the original scripts do', () => {
    const project = new TestProject({
      'docs/a.md': '---\nkind: a\nkind: b\n---\nText\n',
      'docs/b.md': 'Text\n',
      'docs/c.md': '---\n- a list\n---\n',
    });
    for (const args of [
      ['search', '--dir', 'docs'],
      ['validate', '--dir', 'docs', '--require', 'status'],
      ['validate', '--file', 'docs/b.md', '--json'],
    ])
      assert.equal(run(project, args, CHINESE).stdout, run(project, args).stdout);
    assert.match(run(project, ['validate'], CHINESE).stderr, /请用 --dir 或 --file/);
  });

  for (const [args, expected] of [
    ['statu', '错误：未知命令“statu”\n是否想写“status”？'],
    ['status --nothing', '错误：未知选项“--nothing”'],
    ['show', '错误：缺少参数 <id>'],
    ['show a b', '错误：参数过多。应为 1 个，实际有 2 个。'],
    ['drop a', '错误：必须指定“--reason <text>”'],
    ['drop a --reason', '错误：选项“--reason <text>”需要一个值'],
    ['validate --dir a --file b', '错误：“--dir <dir>”不能与“--file <file>”同时使用'],
    ['search --order $&', '错误：“$&”不是选项“--order <order>”的有效值。可选值：asc, desc。'],
    ['step a 0 done', '错误：“0”不是参数 <n> 的有效值。条目从 1 开始计数。'],
  ] as const) {
    it(`explains the wrong usage "${args}"`, () => {
      const { status, stderr } = run(new TestProject(), args.split(' '), CHINESE);
      assert.deepEqual([status, stderr.trim()], [2, expected]);
    });
  }

  describe('help', () => {
    afterEach(() => {
      config({ contents: {} });
    });

    it("has none of commander's English, and fits the terminal, for every command", () => {
      config({ contents: readTexts(MESSAGES.chinese) });
      const program = buildProgram();
      translateCommander(program);
      const family = (command: Command): Command[] => [command, ...command.commands.flatMap(family)];
      for (const command of family(program)) {
        const help = command.configureOutput({ getOutHelpWidth: () => 100 }).helpInformation();
        assert.doesNotMatch(help, /^[A-Z]\w+:|\[options\]|display help|version number|choices:|default:/m);
        assert.deepEqual(
          help.split('\n').filter((line) => widthOf(line) > 100 || /^\s*[，。；：、）]/.test(line)),
          [],
        );
      }
    });
  });
});
