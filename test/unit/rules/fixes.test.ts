import assert from 'node:assert/strict';
import { applyFix, fixAll, isEvident } from '../../../src/rules/fixes';
import { bodyRevision, sha256 } from '../../../src/text/digest';
import { design, doc, edit, expectKind, FEATURE, lines, report, roadmapItems } from '../../support/documents';
import { ENCODINGS } from '../text/support';
import { found, inRoot, mend, problemOf, problemsOf, quickFix } from './support';

const F = 'features/2026-05-01-export';
const DESIGN = `${FEATURE}/design.md`;

describe('fixes', () => {
  for (const [name, encode] of Object.entries(ENCODINGS)) {
    it(`quote a value and replace a tab in ${name}, and change no other byte`, async () => {
      const text = (action: string, indent: string) =>
        `# 清单\r\nsteps:\r\n  - action: ${action} # 备注\n${indent}status: done\r\n`;
      const project = inRoot({ [`${F}/checklist.yaml`]: encode(text('第一步: 解析', '\t')) });
      await mend(project);
      assert.deepEqual(project.bytes(`${FEATURE}/checklist.yaml`), encode(text('"第一步: 解析"', '    ')));
    });
  }

  it('say what they do', async () => {
    const title = async (yaml: string) =>
      (await problemOf(inRoot({ 'compound/a.yaml': yaml }), 'yaml-syntax')).fix?.title;
    assert.equal(await title('a: b: c\n'), 'Quote the value');
    assert.equal(await title('a:\n\t- b\n'), 'Replace tabs with spaces');
    assert.equal(await title('status：done\n'), 'Mend the YAML');
  });

  it('settle fixes of the same text in one run, as one change to undo', async () => {
    const broken = design('draft', 'created：2026/5/1', 'topic: x', 'topic: x');
    const project = inRoot({ [`${F}/design.md`]: broken });
    assert.equal((await mend(project)).changes.length, 1);
    assert.equal(project.text(DESIGN), design('draft', 'created: 2026-05-01', 'topic: x'));
    await project.undo();
    assert.equal(project.text(DESIGN), broken);
  });

  it('leave to a person what could change meaning, and to "Fix all" what is evident', async () => {
    const faulty = design('draft', 'source: scan #1', 'execution_lane: standrad', 'topic: x', 'topic: y');
    const project = inRoot({ [`${F}/design.md`]: faulty });
    assert.deepEqual((await mend(project)).changes, []);
    await project.perform(fixAll(await problemsOf(project), isEvident));
    assert.equal(
      project.text(DESIGN),
      design('draft', 'source: "scan #1"', 'execution_lane: standard', 'topic: x', 'topic: y'),
    );
  });

  it('correct a name, add one that is missing, and follow a moved document', async () => {
    const project = inRoot({
      [`${F}/design.md`]: doc('draft', '[a](../a.md)\n', 'summary: S', 'tags: []'),
      'issues/2026-05-02-crash/report.md': report('draft', 'issue: other'),
      'compound/a.md': '',
    });
    for (const rule of ['missing-field', 'name-mismatch', 'broken-link']) await quickFix(project, rule);
    assert.deepEqual(await found(project), []);
    assert.match(project.text(DESIGN), /feature: 2026-05-01-export\n[^]*\(\.\.\/\.\.\/compound\/a\.md\)/);
  });

  it('are not offered where they would pass a gate', async () => {
    const { message, fix } = await problemOf(
      inRoot({ [`${F}/design.md`]: design('aproved') }),
      'unknown-value',
    );
    assert.match(message, /Did you mean "approved"/);
    assert.equal(fix, undefined);
  });

  it('are refused once the file has changed', async () => {
    const project = inRoot({ [`${F}/design.md`]: design('draft', 'a: b: c') });
    const { fix } = await problemOf(project, 'yaml-syntax');
    edit(project, DESIGN, 'Export books', 'Export');
    assert.match(expectKind(await project.perform(applyFix(fix!)), 'refusal').message, /has changed/);
  });

  it('recount an audit, its table too', async () => {
    const index = (total: number, bugs: number) =>
      doc(
        'active',
        lines(
          '| 性质 | P1 | P2 | 合计 |',
          '|---|---|---|---|',
          `| bug | ${bugs} | 0 | ${bugs} |`,
          `| **合计** | **${bugs}** | **0** | **${bugs}** |`,
        ),
        `total_findings: ${total}`,
      );
    const finding = doc('open', '`a.ts:1`\n', 'nature: bug', 'severity: P1');
    const project = inRoot({
      'audits/a/index.md': index(5, 1),
      'audits/a/finding-01.md': finding,
      'audits/a/finding-02.md': finding,
    });
    await mend(project);
    assert.equal(project.text('.codestable/audits/a/index.md'), index(2, 2));
  });

  it("bring a roadmap's text up to its items, but leave one that is ahead", async () => {
    const text = (status: string, feature: string) =>
      doc(
        'active',
        lines(
          '# R',
          '## 子 feature 清单',
          '1. **a** — 甲',
          `   - 状态：${status}`,
          `   - 对应 feature：${feature}`,
          '2. **b** — 乙',
          '   - 状态：done',
        ),
      );
    const project = inRoot({
      'roadmap/r/r-roadmap.md': text('planned', '未启动'),
      'roadmap/r/r-items.yaml': roadmapItems(
        ['a', 'in-progress', 'feature: 2026-05-01-export'],
        ['b', 'planned'],
      ),
      [`${F}/design.md`]: design(),
    });
    await mend(project);
    assert.equal(
      project.text('.codestable/roadmap/r/r-roadmap.md'),
      text('in-progress', '2026-05-01-export'),
    );
    assert.deepEqual(await found(project), ['roadmap-mismatch done']);
  });

  it("add index links to the index's list, or to a new one in its language", async () => {
    const parts = { 'architecture/b c.md': '# The [B]\n', 'architecture/ui/chat.md': '# Chat\n' };
    const added = '- [The \\[B\\]](b%20c.md)\n- [Chat](ui/chat.md)\n';
    for (const [before, after] of [
      ['- [A](a.md)\n  more\n\nEnd.\n', `- [A](a.md)\n  more\n${added}\nEnd.\n`],
      ['# 架构\n\n## 概览\n\n文字。\n', `# 架构\n\n## 概览\n\n文字。\n\n## 架构文档\n\n${added}`],
    ] as const) {
      const project = inRoot({ 'architecture/ARCHITECTURE.md': before, ...parts });
      await mend(project);
      assert.equal(project.text('.codestable/architecture/ARCHITECTURE.md'), after);
    }
  });

  describe('and approvals', () => {
    const body = 'See [a](a.md).\n';
    const fixed = 'See [a](../../compound/a.md).\n';
    const approved = (text: string, digest: string) => doc('approved', text, `approved_revision: ${digest}`);

    it('renew a digest that was valid, and only such a one', async () => {
      const stale = bodyRevision('Other');
      for (const [before, after] of [
        [bodyRevision(body), bodyRevision(fixed)],
        [stale, stale],
      ] as const) {
        const project = inRoot({ [`${F}/design.md`]: approved(body, before), 'compound/a.md': '' });
        await quickFix(project, 'broken-link');
        assert.equal(project.text(DESIGN), approved(fixed, after));
      }
    });

    it('do not pass for an answer to requested changes', async () => {
      const notes = (text: string) =>
        doc(undefined, 'Notes\n', `changes_requested_at: ${bodyRevision(text)}`);
      const project = inRoot({
        [`${F}/design.md`]: doc('draft', body),
        [`review-notes/${F}/design.md`]: notes(body),
        'compound/a.md': '',
      });
      await quickFix(project, 'broken-link');
      assert.equal(project.text(`.codestable/review-notes/${F}/design.md`), notes(fixed));
    });

    it('renew the digest of an epic in its work file', async () => {
      const epic = doc('active', 'Text\n', 'summary: a: b');
      const project = inRoot({
        'epics/big.md': epic,
        'work/epic-big.md': doc(undefined, 'Text\n', `approved_revision: ${sha256(epic)}`),
      });
      assert.equal((await mend(project)).changes.length, 2);
      assert.ok(
        project
          .text('.codestable/work/epic-big.md')
          .includes(sha256(project.bytes('.codestable/epics/big.md'))),
      );
    });
  });
});
