import assert from 'node:assert/strict';
import { confirmPipeline, discardPipeline, markStep } from '../../../../src/guidance/workbench/progress';
import { propose, type Wish } from '../../../../src/guidance/workbench/propose';
import { readRequest } from '../../../../src/guidance/workbench/request';
import { stepPrompt } from '../../../../src/guidance/workbench/step-prompt';
import type { Workbench } from '../../../../src/guidance/workbench/workbench';
import { PIPELINE_FILE } from '../../../../src/workflows/codesop/pipeline-file';
import { benchOf, homeWith, PushedProject } from '../../../support/codesop';
import { SETTINGS, TestProject } from '../../../support/project';

const BUG = { request: 'Fix the crash on saving' };
const FEATURE = { request: 'Add an export to CSV' };

function proposal(bench: Workbench, wish: Wish = {}) {
  const next = propose(bench, wish, SETTINGS.today);
  assert.ok(next.kind !== 'question', 'It asked a question.');
  return next;
}

const keys = (bench: Workbench, wish?: Wish) =>
  proposal(bench, wish)
    .steps.flatMap(({ key, state }) => (state === 'skipped' ? [] : [key]))
    .join(' ');

describe('reading a request', () => {
  const chains = {
    'Add a page that lists review comments': 'feature',
    增加逾期提醒: 'feature',
    'Build the shelf map, the design is already reviewed': 'designed',
    'The login test is failing': 'bug',
    保存时报错: 'bug',
    'Refactor the loan store': 'refactor',
    'Address the review comments': 'feedback',
    '处理 PR 的反馈': 'feedback',
    'Please review my changes': 'review',
    'Review PR 12': 'review-pr',
    帮我审查这个PR: 'review-pr',
    '让 codex 看看': 'second-opinion',
    'Get a second opinion on the cache': 'second-opinion',
    'Open a pull request': 'finish',
    'Use superpowers:systematic-debugging here': 'bug',
    Hmm: undefined,
  };
  for (const [request, chain] of Object.entries(chains)) {
    it(`takes "${request}" as ${chain ?? 'unclear'}`, () => {
      assert.equal(readRequest(request).chain, chain);
    });
  }
});

describe('proposing a pipeline', () => {
  it('marks installed and missing skills, and skips only an optional step for lack of one', async () => {
    const bench = await benchOf(new PushedProject(), { home: homeWith('superpowers', 'code-simplifier') });
    assert.equal(
      keys(bench, FEATURE),
      'brainstorm review-design revise-design plan branch develop simplify verify finish',
    );
    const missing = proposal(bench, FEATURE).steps.filter(({ installed }) => installed === false);
    assert.deepEqual(
      missing.map(({ skill }) => skill),
      ['codex:rescue', 'claude-md-management:claude-md-improver'],
    );
    assert.match(keys(bench, { request: 'Add an export to CSV in a worktree' }), /plan worktree develop/);
  });

  it('puts what is left over first, unless it is told not to', async () => {
    const project = new PushedProject();
    project.mergeOnOrigin('feat/old');
    project.startBranch('feat/open');
    project.put({ 'src/new.js': '' });
    const bench = await benchOf(project, { pullRequest: { number: 7, title: '', url: '' } });
    const before = 'finish-changes clean-up review-pr take-feedback finish';
    assert.equal(keys(bench), before);
    assert.equal(keys(bench, BUG), `${before} debug verify finish`);
    assert.equal(keys(bench, { ...BUG, only: true }), 'debug verify finish');
    assert.equal(keys(bench, { request: 'Just fix the crash' }), 'debug verify finish');
    assert.match(
      keys(bench, { request: `Ignore the uncommitted changes, ${BUG.request}` }),
      /^review-pr.*debug/,
    );
    assert.doesNotMatch(keys(bench, { ...FEATURE, only: true }), /branch/);
  });

  it("falls back on PRD.md's next step, and else asks", async () => {
    const bench = await benchOf(new PushedProject());
    const { kept, reasons } = proposal(bench);
    assert.deepEqual([kept.request, reasons[0]?.basis], ['增加逾期提醒', 'prd']);
    assert.equal(propose(bench, { request: 'Hmm' }, SETTINGS.today).kind, 'question');
    assert.equal(propose(await benchOf(new TestProject()), {}, SETTINGS.today).kind, 'question');
  });
});

describe('a confirmed pipeline', () => {
  it('is kept with its progress, leaves the tree clean, and comes before a new request', async () => {
    const project = new PushedProject();
    await project.perform(confirmPipeline(proposal(await benchOf(project), BUG).kept));
    await project.perform(markStep((await benchOf(project)).pipeline!, 1, 'done'));
    assert.equal(project.git('status', '--porcelain'), '');

    project.put({ 'src/fix.js': '' });
    const bench = await benchOf(project);
    const pending = proposal(bench, FEATURE);
    assert.deepEqual([pending.kind, pending.next?.key, pending.reasons.length], ['pending', 'verify', 1]);
    assert.match(
      stepPrompt(bench, pending, pending.next!),
      /Fix the crash[^]*PRD\.md[^]*verification-before/,
    );
    assert.equal(proposal(bench, { ...FEATURE, replace: true }).kind, 'proposal');

    await project.perform(discardPipeline());
    assert.equal((await benchOf(project)).pipeline, undefined);
    await project.undo();
    assert.equal((await benchOf(project)).pipeline?.next?.key, 'verify');
  });

  it('is not ticked through a row of the one before', async () => {
    const project = new TestProject();
    const bench = await benchOf(project);
    await project.perform(confirmPipeline(proposal(bench, FEATURE).kept));
    assert.equal((await project.perform(markStep(proposal(bench, BUG), 1, 'done'))).kind, 'refusal');
  });

  it('is reported when damaged, and can be replaced', async () => {
    for (const text of [
      '{"req',
      '7',
      '{"request":"","date":"","steps":[{"key":"toString","state":"done"}]}',
    ]) {
      const project = new TestProject({ [PIPELINE_FILE]: text });
      const bench = await benchOf(project);
      assert.equal(bench.isPipelineDamaged, true);
      await project.perform(confirmPipeline(proposal(bench, BUG).kept));
      assert.equal((await benchOf(project)).pipeline?.next?.key, 'debug');
    }
  });

  it('follows the phases of the CodeStable item that is started for it', async () => {
    const report = (name: string, status: string) => ({
      [`.codestable/issues/2026-05-20-${name}/${name}-report.md`]: `---\nstatus: ${status}\n---\n\nSeen twice.\n`,
    });
    const project = new TestProject(report('earlier', 'confirmed'));
    const home = new TestProject({ '.claude/skills/cs-issue/SKILL.md': '' });
    const now = async () => (await benchOf(project, { home })).pipeline!;
    const bench = await benchOf(project, { home });
    assert.equal(proposal(bench).item?.name, '2026-05-20-earlier');
    assert.equal(proposal(bench, { request: 'earlier' }).next?.key, 'issue-analyze');
    assert.equal(keys(bench, FEATURE), 'feature-design feature-implement feature-accept');

    await project.perform(confirmPipeline(proposal(bench, BUG).kept));
    const { item, next } = await now();
    assert.deepEqual(
      [item, next?.key, next?.skill, next?.installed],
      [undefined, 'issue-report', 'cs-issue', true],
    );
    project.put(report('crash', 'confirmed'));
    assert.deepEqual(
      [(await now()).item?.name, (await now()).next?.key],
      ['2026-05-20-crash', 'issue-analyze'],
    );
    assert.equal((await project.perform(markStep(await now(), 2, 'done'))).kind, 'refusal');
    project.put(report('crash', 'dropped'));
    assert.equal((await now()).next, undefined);
  });
});
