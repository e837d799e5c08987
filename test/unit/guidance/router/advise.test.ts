import assert from 'node:assert/strict';
import fc from 'fast-check';
import { advise, type Advice } from '../../../../src/guidance/router';
import { WORKFLOW_NAMES, type WorkflowName } from '../../../../src/guidance/router/names';
import { scopeIn } from '../../../../src/guidance/router/scope';
import { startOf } from '../../../../src/guidance/router/start';
import { cadence } from '../../../../src/workflows/cadence';
import { ItemIndex } from '../../../../src/workspace/item-index';
import { rootsIn } from '../../../../src/workspace/roots';
import { doc } from '../../../support/documents';
import { TestProject, type Tree } from '../../../support/project';

const ROOT: Tree = { '.codestable/attention.md': '# Attention\n', '.codestable/features/.gitkeep': '' };

const WORK: Tree = {
  ...ROOT,
  '.codestable/features/2026-05-01-csv-export/csv-export-design.md': doc(
    'approved',
    undefined,
    'summary: Export orders as CSV',
  ),
  '.codestable/issues/2026-04-02-blank-popup/blank-popup-report.md': doc(
    'draft',
    undefined,
    'summary: 登录弹窗显示空白',
  ),
  '.codestable/features/2026-03-01-gift-cards/gift-cards-design.md': doc(
    'dropped',
    undefined,
    'summary: Sell gift cards',
  ),
};

function adviser(files: Tree): (request: string, chosen?: WorkflowName) => Advice {
  const project = new TestProject(files);
  const situation = {
    snapshot: project.snapshot(),
    roots: rootsIn(project.files),
    items: project.index().items,
  };
  return (request, chosen) => advise(request, situation, chosen);
}

const idsOf = ({ related }: Advice): string[] => related.map(({ id }) => id);

describe('the router', () => {
  const ask = adviser(ROOT);

  it('goes by the build of the sentence, not by its first keyword', () => {
    const expected = {
      'adding an item crashes': 'issue',
      'add an error page': 'feature',
      添加商品时崩溃: 'issue',
      上传失败时自动重试: 'feature',
      'What happens when a payment fails?': 'explore',
      "This isn't a bug, I want an option to hide it": 'feature',
      'The tips panel crashes': 'issue',
      'I want a permission system': 'roadmap',
      'I want some kind of permission system, not sure what yet': 'brainstorm',
    };
    for (const [request, workflow] of Object.entries(expected))
      assert.equal(ask(request).workflow, workflow, request);
  });

  it('quotes the words that decided', () => {
    assert.match(ask('Saving a draft CRASHES').reason, /"crashes"/);
  });

  it('asks whether a thing to change is broken, unless the request says so', () => {
    const { workflow, question } = ask('Change how fines are rounded');
    assert.equal(workflow, undefined);
    assert.deepEqual(question.between, ['issue', 'requirement']);
    assert.equal(ask('Change how fines are rounded, the total is wrong').workflow, 'issue');
    assert.equal(ask('需求变了，改一下罚金规则').workflow, 'requirement');
  });

  it('introduces itself to an empty request or a greeting', () => {
    for (const request of ['', ' \n', '???', '你好', 'What is CodeStable?'])
      assert.ok(ask(request).introduction !== undefined && ask(request).question, request);
  });

  it('gives any text a size, and either a workflow or two different choices', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme', maxLength: 200 }), (request) => {
        const { workflow, question, sizing } = ask(request);
        assert.notEqual(workflow === undefined, question === undefined);
        assert.ok(!question || question.between[0] !== question.between[1]);
        assert.notEqual(sizing.rationale, '');
      }),
      { seed: 7, numRuns: 50 },
    );
  });

  describe('beside open work', () => {
    const ask = adviser(WORK);

    it('names what is related and open, and still recommends', () => {
      const advice = ask('登录弹窗还是空白的');
      assert.deepEqual([advice.workflow, idsOf(advice)], ['issue', ['issue/2026-04-02-blank-popup']]);
      assert.deepEqual(idsOf(ask('Add a CSV export of invoices')), ['feature/2026-05-01-csv-export']);
      assert.deepEqual(idsOf(ask('I want to sell gift cards')), []);
      assert.deepEqual(idsOf(ask('Add a dark theme')), []);
    });

    it('answers "what next?" with what waits for the person, before newer work for the agent', () => {
      for (const request of ['What next?', '下一步做什么'])
        assert.deepEqual(idsOf(ask(request)), ['issue/2026-04-02-blank-popup']);
    });

    it('continues the work that is named', () => {
      for (const request of ['Continue the export', 'csv-export']) {
        const advice = ask(request);
        assert.deepEqual(
          [advice.workflow, idsOf(advice)],
          ['continue', ['feature/2026-05-01-csv-export']],
          request,
        );
      }
    });
  });

  describe('without a root', () => {
    it('puts setting up first, and keeps the size and what comes afterwards', () => {
      const { workflow, afterwards, sizing } = adviser({})('Fix the typo in the README');
      assert.deepEqual([workflow, afterwards, sizing.size], ['onboard', 'issue', 'oneoff-vibe']);
    });

    it('starts the work in route where the project uses it', () => {
      const advice = adviser({ '.claude/context/session.json': '{ "active_work": null }' })(
        'Add a logout button',
      );
      assert.deepEqual([advice.workflow, startOf('feature', advice).kind], ['feature', 'route']);
    });

    it('starts a task where the project uses Cadence', () => {
      const project = new TestProject({ '.claude/sessions/2026-05-03-alarm/session.md': '# Late alarm\n' });
      const { items } = new ItemIndex(project.files, [], [cadence]).load();
      const advice = advise('Add a snooze button', { snapshot: project.snapshot(), roots: [], items });
      assert.deepEqual([advice.workflow, startOf('feature', advice).kind], ['feature', 'task']);
    });

    it("does not take another tool's session file for route", () => {
      assert.equal(
        adviser({ '.claude/context/session.json': '{ "id": 1 }' })('Add a button').workflow,
        'onboard',
      );
    });
  });

  describe('starting', () => {
    it('takes the short path for what needs no spec', () => {
      const pathOf = (request: string): string | undefined => {
        const advice = ask(request);
        return advice.workflow && startOf(advice.workflow, advice).path;
      };
      const requests = ['Add a log line, skip the spec', 'Fix the typo in the footer', 'Add a log viewer'];
      assert.deepEqual(requests.map(pathOf), ['short', 'short', 'full']);
    });

    const kindOf = (advice: Advice): string | undefined =>
      advice.workflow && startOf(advice.workflow, advice).kind;

    for (const request of ['改个错别字', '改一下注释', 'Fix a typo', 'Bump the version', 'Quick fix: a typo'])
      it(`sends "${request}" straight to the agent`, () => {
        assert.equal(kindOf(ask(request)), 'direct');
      });

    for (const request of [
      'Quick fix: login crashes',
      'Saving fails if the name has a typo',
      '修改注释后保存失败',
      '注释不见了',
      '修复登录按钮点击没反应的问题，就改一行',
      'Fix the off-by-one error in the pager',
      'Fix the syntax error in the query',
      'Fix the typo, but write a full spec first',
    ])
      it(`keeps a record of "${request}"`, () => {
        assert.equal(kindOf(ask(request)), 'create');
      });

    it('keeps a record of one line when the person asks for the workflow or the full path', () => {
      assert.equal(kindOf(ask('Fix a typo', 'issue')), 'create');
      assert.equal(startOf('issue', ask('Fix a typo'), 'full').kind, 'create');
    });

    it('sizes the request again for the workflow that the person chose', () => {
      const sizes = (['refactor', 'roadmap', 'decision'] as const).map(
        (name) => ask('the store', name).sizing.size,
      );
      assert.deepEqual(sizes, ['refactor', 'orchestrator', 'journal-only']);
    });

    it('never overrules that choice', () => {
      for (const name of WORKFLOW_NAMES)
        assert.equal(ask('Add alerts across the whole app', name).workflow, name);
    });

    it("finds an audit's scope", () => {
      const requests = [
        'Scan src/auth and lib/*.ts for leaks.',
        'Audit the payment module for bugs',
        '审计一下支付模块',
      ];
      assert.deepEqual(requests.map(scopeIn), ['src/auth, lib/*.ts', 'payment module', '支付模块']);
    });
  });

  describe('sizing', () => {
    it('says what each size needs', () => {
      assert.equal(ask('Speed up search').sizing.exploreFirst, true);
      assert.match(ask('Refactor the store').sizing.behaviorPreservation ?? '', /before and after/);
      const notes = [
        'Record this decision: one file',
        'Document the hotfix we shipped',
        '原来是时区的问题，记一下',
      ];
      assert.deepEqual(
        notes.map((request) => ask(request).sizing.journalType),
        ['decision-record', 'hotfix', 'investigation'],
      );
    });

    it('takes a count of files as given, but not as enough for workstreams', () => {
      const { size, files } = ask('Add a logout button, it touches 6 files').sizing;
      assert.deepEqual([size, files], ['oneoff-spec', '6']);
    });
  });
});
