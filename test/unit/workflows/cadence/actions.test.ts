import assert from 'node:assert/strict';
import { handOff } from '../../../../src/guidance/actions';
import { markAsAgent } from '../../../../src/guidance/agent-actions';
import { newTask, suggestType, type NewTask } from '../../../../src/workflows/cadence';
import { taskSlug } from '../../../../src/workflows/cadence/create';
import { rejectPlan } from '../../../../src/workflows/cadence/reject';
import { STAGES_OF, TASK_TYPES } from '../../../../src/workflows/cadence/stages';
import { entryRefs, markEntry } from '../../../../src/workflows/checklist/mark';
import { readChecklist } from '../../../../src/workflows/checklist/read';
import { edit, expectKind, pass, preview, standing } from '../../../support/documents';
import { SETTINGS, TestProject } from '../../../support/project';
import {
  CLARIFICATION,
  EARLY,
  PROVISIONAL,
  reviewed,
  SESSION,
  TASK,
  taskProject,
  UNDER_WAY,
} from '../../../support/sessions';
import { found } from '../../rules/support';

const ID = 'late-alarm';
const windows = (text: string) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
const promptOf = (project: TestProject) =>
  expectKind(handOff(project.snapshot(), project.item(ID), SETTINGS), 'hand-off').prompt;
const refsOf = (project: TestProject) =>
  entryRefs(SESSION, readChecklist(project.snapshot().source(SESSION)), 'steps');

describe('a new task', () => {
  const now = new Date('2026-05-04T07:30:00+08:00');
  const create = (project: TestProject, task: Partial<NewTask> = {}) =>
    project.perform(newTask({ summary: 'Late alarm', settings: SETTINGS, now, ...task }));

  for (const type of TASK_TYPES) {
    it(`of the type ${type} goes through its stages as its boxes are ticked`, async () => {
      const project = new TestProject();
      await create(project, { type });
      assert.deepEqual(await found(project), []);
      const phases = new Set([project.item(ID).phase]);
      for (const ref of refsOf(project)) {
        await project.perform(markEntry(ref, 'passed'));
        phases.add(project.item(ID).phase);
      }
      assert.deepEqual([...phases], [...STAGES_OF[type].map((stage) => stage.toLowerCase()), 'done']);
    });
  }

  it('is dated by UTC, and numbered only on request', async () => {
    const project = taskProject(UNDER_WAY);
    assert.match(expectKind(await create(project), 'refusal').message, /already exists/);
    for (const number of [2, 3])
      assert.equal(
        expectKind(await create(project, { fresh: true }), 'plan').creates,
        `task/2026-05-03-late-alarm-${number}`,
      );
    assert.equal(project.text(SESSION), UNDER_WAY);
    assert.equal(project.text('.claude/.gitignore'), 'sessions/\n');
  });

  it('adds to a .gitignore in its own line ends', async () => {
    const project = new TestProject({ '.claude/.gitignore': '# sessions/\r\nlocal.json' });
    await create(project);
    assert.equal(project.text('.claude/.gitignore'), '# sessions/\r\nlocal.json\r\nsessions/\r\n');
  });

  it("keeps the person's words as text, and Cadence's headings in a Chinese file", async () => {
    const project = new TestProject();
    const summary = '- [ ] 修复 <!-- 闹钟 `a';
    await create(project, { summary, slug: ID });
    assert.deepEqual([project.item(ID).title, project.item(ID).tags], [summary, ['bugfix']]);
    assert.match(project.text(SESSION), /## CheckList\n\n### Clarification\n\n- \[ \] 弄清/);
    expectKind(await create(project, { slug: '../up' }), 'refusal');
  });

  it('has a slug of at most 50 characters, without a dash at its end', () => {
    assert.equal(taskSlug(' Café: 修复 the CSV_export! '), 'cafe-the-csv-export');
    assert.equal(taskSlug(`${'a'.repeat(49)} b`), 'a'.repeat(49));
  });

  it('has a type suggested', () => {
    const examples = {
      trivial: ['Fix a typo in the README', 'Where is the port set?', '改一个错别字'],
      'feature-dev': ['Add an error page', 'Snoozing for alarms', '支持失败后重试'],
      bugfix: ['The alarm doesn’t ring', 'Find out why it crashes and fix it', '导出时报错'],
      analysis: ['Why does start-up fail?', 'Look at the leak, but do not fix it', '排查内存增长'],
    };
    for (const [type, sentences] of Object.entries(examples))
      for (const sentence of sentences) assert.equal(suggestType(sentence), type, sentence);
  });
});

describe("a task's boxes", () => {
  it('change one character, wherever they have moved', async () => {
    const project = taskProject(windows(UNDER_WAY));
    const ref = refsOf(project)[5]!;
    edit(project, SESSION, '- [x] Find', '- [x] Measure\r\n$&');
    const before = project.text(SESSION);
    await project.perform(markEntry(ref, 'passed'));
    assert.equal(project.text(SESSION), before.replace('[ ] Step 2', '[x] Step 2'));
  });

  it('can be ticked by an agent', async () => {
    const project = taskProject(UNDER_WAY);
    await project.perform(markAsAgent(project.item(ID), refsOf(project)[5]!, 'passed'));
    assert.equal(project.item(ID).next?.reason, 'Step 3: Migrate old alarms');
  });

  it('go to the implement agent one at a time', () => {
    const prompt = promptOf(taskProject(UNDER_WAY));
    assert.match(prompt, /`implement` agent[^]*Do one step[^]*6\. Step 2: Convert/);
    assert.doesNotMatch(prompt, /Judge the work/);
  });

  it('go to the deliver agent with word of a block', () => {
    const text = reviewed({ Verdict: 'block' }).replace('[x] Look', '[ ] Look');
    assert.match(promptOf(taskProject(text)), /record the delivery as blocked/);
  });
});

describe('confirming the type of a task', () => {
  it('suggests the hint, and keeps the Clarification with its ticks and line ends', async () => {
    const project = taskProject(windows(PROVISIONAL));
    assert.equal(expectKind(preview(project, ID), 'question').suggested, 'bugfix');
    await pass(project, ID, { type: 'feature-dev' });
    const text = project.text(SESSION);
    const [top = ''] = PROVISIONAL.replace(" (clarify's hint): bugfix", ': feature-dev.').split(
      '\n## Clarification',
    );
    assert.ok(text.startsWith(windows(`${top}\n### Plan\n`)));
    assert.ok(text.includes(windows(`${CLARIFICATION}\n## Plan\n`).slice(1)));
    assert.doesNotMatch(text, /[^\r]\n/);
    assert.equal(standing(project.item(ID)), 'plan agent plan');
  });

  it('gives the early layout a CheckList', async () => {
    const project = taskProject(
      PROVISIONAL.replace('## CheckList\n\n#', '').replace('## Clarification\n\n### P', '### P'),
    );
    await pass(project, ID, { type: 'analysis' });
    assert.match(
      project.text(SESSION),
      /## CheckList\n\n### Clarification\n\n- \[x\] Ask.*\n- \[x\] Agree.*\n\n### Analysis/,
    );
    assert.equal(project.text(SESSION).split('Agree on').length, 2);
    assert.equal(standing(project.item(ID)), 'analysis agent analyze-problem');
  });

  it('makes a delegated task trivial, and names the skill', async () => {
    const project = taskProject(`${PROVISIONAL}\ndelegate_to_skill: clock:tune\n`);
    expectKind(preview(project, ID, { type: 'bugfix' }), 'refusal');
    await pass(project, ID);
    assert.equal(standing(project.item(ID)), 'answer agent reply');
    assert.match(promptOf(project), /调用 `clock:tune`/);
  });
});

describe('rejecting a plan', () => {
  const reject = (project: TestProject, feedback = 'Keep <!-- offsets') =>
    project.perform(rejectPlan(project.item(ID), feedback));

  it('resets just what it must, and is undone as one change', async () => {
    const project = taskProject(windows(UNDER_WAY));
    const { gate } = expectKind(await reject(project), 'plan');
    const blanked = ['Context', 'Implementation Steps', 'Risks'].map(
      (title) => `### ${title}\n\n<!-- TODO: filled by plan agent -->\n\n`,
    );
    const expected = UNDER_WAY.replace(/\[x\] (?=Ask|Replace|Verify)/g, '[ ] ')
      .replace(/- \[x\] Step 1[^]*?old alarms\n\n/, '')
      .replace(/### Context[^]*no zone.\n\n/, blanked.join(''))
      .replace('\n## Analysis', '\n### Plan Feedback\n\nUser feedback: Keep \\<!-- offsets\n$&');
    assert.equal(project.text(SESSION), windows(expected));
    assert.match(gate!.advice.join(), /Steps already done: 1/);
    assert.equal(standing(project.item(ID)), 'clarification agent clarify');
    assert.ok(
      promptOf(project).includes(`User feedback: Keep <!-- offsets\nReuse session folder: ${TASK}\n`),
    );
    await project.undo();
    assert.equal(project.text(SESSION), windows(UNDER_WAY));
  });

  it('gives the latest feedback on a plan that was never written down', async () => {
    const project = taskProject(UNDER_WAY);
    await reject(project);
    assert.match(expectKind(await reject(project), 'refusal').message, /no plan yet/);
    edit(project, SESSION, '[ ] Ask', '[x] Ask');
    await reject(project, 'Still too big');
    assert.match(promptOf(project), /User feedback: Still too big\n/);
    assert.equal(project.text(SESSION).split('Plan Feedback').length, 2);
  });

  it('keeps the boxes that the early layout has in the plan', async () => {
    const project = taskProject(EARLY);
    await reject(project);
    assert.deepEqual(project.text(SESSION).match(/(?<=^- )\[.*/gm), [
      '[ ] Ask what is unclear',
      '[ ] Draft the plan',
      '[ ] Do one step at a time',
      '[ ] Judge the work',
    ]);
  });

  it('refuses without feedback, without a Plan stage, and once finished', async () => {
    assert.match(expectKind(await reject(taskProject(UNDER_WAY), ' '), 'refusal').message, /feedback/);
    assert.match(expectKind(await reject(taskProject(PROVISIONAL)), 'refusal').message, /no Plan stage/);
    assert.match(expectKind(await reject(taskProject(reviewed({}))), 'refusal').message, /finished/);
  });
});
