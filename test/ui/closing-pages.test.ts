import assert from 'node:assert/strict';
import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator } from 'playwright-core';
import {
  design,
  doc,
  edit,
  FEATURE,
  ISSUE,
  lines,
  report,
  ROADMAP,
  roadmapItems,
} from '../support/documents';
import { TestProject } from '../support/project';
import { openWorkbench, type Workbench } from './workbench';

const CHECKLIST = `${FEATURE}/checklist.yaml`;
const APPROVAL = `${ISSUE}/approval-report.md`;
const SOURCES = ['验收场景', '范围守护', 'Mount point'];

/** The first four of 60 are open. */
const CHECKS = Array.from({ length: 60 }, (_, index) => [
  `  - item: 导出第 ${index + 1} 个书架时，\`exportShelf()\` 写出表头和每一本书`,
  `    source: ${SOURCES[Math.floor(index / 3)] ?? `Scenario ${index}`}`,
  `    status: ${index < 4 ? 'pending' : 'passed'}`,
]);

const QUESTION = lines(
  '# Approval Report',
  '## Decision Needed',
  '修复需要改动 `books` 表，可以迁移吗？',
  '## Context',
  '旧数据里有 12 条重复的 ISBN。',
  '## Options',
  '- A. 现在迁移，保留备份（推荐）',
  '- B. 只加校验，旧数据不动',
);

describe('the closing pages', () => {
  let project: TestProject;
  let ui: Workbench;
  const button = (name: string): Locator => ui.webview().getByRole('button', { name, exact: true });
  const text = (words: string | RegExp): Locator => ui.webview().getByText(words).first();
  const field = (name: string): Locator => ui.webview().getByRole('textbox', { name });

  async function review(title: string): Promise<void> {
    await ui.runCommand('View: Close All Editors');
    await ui.runCommand('Stablehand: Review');
    await ui.quickPickRow(title).click();
  }

  before(async () => {
    project = new TestProject({
      [`${FEATURE}/design.md`]: design('approved'),
      [CHECKLIST]: lines('steps:', '  - action: Build', '    status: done', 'checks:', ...CHECKS.flat()),
      [`${FEATURE}/review.md`]: doc('passed', 'Nothing blocks.\n'),
      [`${FEATURE}/acceptance.md`]: doc('draft', 'I ran the tests.\n'),
      [`${ROADMAP}/items.yaml`]: roadmapItems(['export', 'in-progress', 'feature: 2026-05-01-export']),
      [`${ISSUE}/report.md`]: report('confirmed'),
      [APPROVAL]: doc('pending', QUESTION, 'reason: risk', 'approvals: {migrate: pending, release: pending}'),
    }).commitAll();
    project.put({ 'src/export.ts': 'export {};\n', 'staged.txt': 'Other work\n' });
    project.git('add', 'staged.txt');
    ui = await openWorkbench({ folder: project.folder });
  });
  afterEach(function () {
    return ui.keepFailure(this);
  });
  after(() => ui.close());

  it('hands a failed check to the agent with its remark', async () => {
    await review('Export books');
    await button('Pass check 1').click();
    await button('Fail check 2').click();
    await field('Remark on check 2').waitFor();
    await ui.page.keyboard.insertText('空书架: 没有表头');
    await text('Save or cancel the remark on check 2').waitFor();
    await ui.page.keyboard.press('Enter');
    await field('Remark on check 2').waitFor({ state: 'detached' });
    assert.match(project.text(CHECKLIST), /status: failed\n {4}remark: "空书架: 没有表头"\n/);
    await ui.inspectPage('accept');

    await button('Send to Agent').click();
    await ui.toast('is copied').waitFor();
    assert.match(await ui.readClipboard(), /- 2\. .*\(failed: 空书架: 没有表头\)/);
    await ui.runCommand('Notifications: Clear All Notifications');
  });

  it("passes checks by keyboard, and completes the agent's draft", async () => {
    await button('Pass check 2').focus();
    for (const key of ['Enter', 'ArrowDown', 'Enter', 'ArrowDown', 'Enter'])
      await ui.page.keyboard.press(key);
    await button('Go to Acceptance').click();
    await ui.page.keyboard.insertText('Large shelves are slow.');
    await ui.screenshot('accept-ready');
    await button('Accept').click();
    await text('This feature is accepted.').waitFor();
    assert.match(
      project.text(`${FEATURE}/acceptance.md`),
      /status: passed[^]*I ran the tests\.[^]*### 验收场景[^]*Remark: 空书架[^]*## Left open\n\nLarge shelves are slow\.\n$/,
    );
    await ui.screenshot('accept-done');
  });

  it('shows a failing hook, keeps the message, and then commits only what is ticked', async () => {
    const hook = '.git/hooks/pre-commit';
    project.put({ [hook]: '#!/bin/sh\necho "lint: 2 problems"\nexit 1\n' });
    chmodSync(join(project.folder, hook), 0o755);
    await ui.toast('is done').getByRole('button', { name: 'Commit…' }).click();
    await ui.activeTab().filter({ hasText: 'Commit export' }).waitFor();
    await field('Commit message').fill('feat: 导出书目');
    await ui.webview().getByRole('checkbox', { name: 'export.ts' }).click();
    await button('Commit').click();
    await text('lint: 2 problems').waitFor();
    await ui.inspectPage('commit');

    rmSync(join(project.folder, hook));
    await button('Commit').click();
    await text(/Committed as \w+: feat: 导出书目/).waitFor();
    await button('Close').click({ trial: true });
    assert.equal(
      project.git('show', '--name-only', '--format='),
      lines(`${FEATURE}/acceptance.md`, CHECKLIST, `${ROADMAP}/items.yaml`, 'src/export.ts'),
    );
    assert.equal(project.git('status', '--porcelain'), 'A  staged.txt\n');

    project.put({ '.git/MERGE_HEAD': project.git('rev-parse', 'HEAD') });
    await button('Refresh').click();
    await text('A merge is under way').waitFor();
  });

  it('records an answer, and keeps it through an outside edit and a reload', async () => {
    const radio = (group: string, name: string): Locator =>
      ui.webview().getByRole('group', { name: group }).getByRole('radio', { name });
    await review('It crashes');
    await radio('Your answer', 'B. 只加校验').check();
    await radio('migrate', 'Reject').check();
    await radio('release', 'Approve').check();
    await field('Comment').fill('下个版本再迁移');
    edit(project, APPROVAL, '12 条', '13 条');
    await text('13 条').waitFor();
    await ui.inspectPage('approval');
    await ui.reloadWindow();
    await text('This changes:').waitFor();
    await button('Record Answer').click();
    await text('The answer is recorded: rejected.').waitFor();
    assert.match(
      project.text(APPROVAL),
      /\{migrate: rejected, release: approved\}[^]*B\. 只加校验[^]*下个版本再迁移\n$/,
    );
    await ui.screenshot('approval-done');
  });
});
