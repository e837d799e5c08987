// Plays the agent: runs the commands that each playbook names, writes its forms, and fills them in.
import assert from 'node:assert/strict';
import { STAGES, type Stage } from '../../../../src/guidance/playbooks';
import { today } from '../../../../src/system/clock';
import type { Language } from '../../../../src/workflows/workflow';
import { isMarkdown } from '../../../../src/workspace/files';
import { adviceAt, checklist, design, doc, pass, report, standing } from '../../../support/documents';
import { TestProject, under, type Tree } from '../../../support/project';
import { json, succeed } from '../../cli/run';
import { argumentsOf, commandsIn, LANGUAGES, textOf } from './support';

const CREATING = /^(?:new|draft|capture|add-finding|roadmap add) /;
const FORM = /^(?:The form of )?(\S+\.md)(?::| 的格式：)\n\n```markdown\n([^]*?)```/m;

const slugOf = (stage: Stage) => `x-${stage}`;
const unitOf = (stage: Stage) => `${today()}-${slugOf(stage)}`;
const approved = (stage: Stage) => design('approved').replace('2026-05-01-export', unitOf(stage));

/** The folder and the files of the work that a stage starts from. */
const BEFORE: Partial<Record<Stage, readonly [string, Tree]>> = {
  accept: [
    'features',
    {
      'design.md': approved('accept'),
      'checklist.yaml': checklist(['done', 'done', 'done', 'done'], ['passed']),
    },
  ],
  'issue-analysis': ['issues', { 'report.md': report('confirmed') }],
  'issue-fix': ['issues', { 'report.md': report('confirmed', 'issue_path: fast-track') }],
  'refactor-design': ['refactors', { 'scan.md': doc('user-reviewed', '### [1] Split it ✓\n\nLong.\n') }],
  'refactor-apply': ['refactors', { 'design.md': doc('approved'), 'checklist.yaml': checklist(['done']) }],
};

/** Where each stage leaves its item. Guides and reference pages are no items. */
const AFTER: Partial<Record<Stage, string>> = {
  brainstorm: 'idea person develop',
  design: 'design person approve',
  'fast-forward': 'design person approve',
  accept: 'accept person accept',
  'issue-report': 'report person confirm',
  'issue-analysis': 'analyze person choose-plan',
  'issue-fix': 'fix person verify-fix',
  refactor: 'scan person select',
  'refactor-design': 'design person approve',
  'refactor-apply': 'done',
  roadmap: 'active continue',
  epic: 'proposed person approve',
  audit: 'open person triage',
  requirement: 'draft person mark-reviewed',
  'architecture-new': 'draft person mark-reviewed',
  trick: 'active',
  explore: 'active',
  learning: 'active',
  decision: 'active',
};

/** Writes below every heading, in the forms that the playbook quotes. */
function fill(template: string, playbook: string, language: Language): string {
  const prose =
    language === 'zh' ? '见 `src/shelf.ts:1`，不新增能力。' : 'See `src/shelf.ts:1`. It adds no capability.';
  const signal = /["“]((?:Exit signal|退出信号)[:：] ?)…/.exec(playbook)?.[1];
  const heading = /["“](### [^"”]+)/.exec(playbook)?.[1]?.replace('…', 'Guard');
  const below = (title: string): string => {
    if (signal && /Steps|推进/.test(title))
      return [1, 2, 3, 4].map((n) => `${n}. Part ${n}\n   ${signal}test ${n} passes`).join('\n');
    if (heading && /Plans|修复方案|Entries|条目/.test(title))
      return [heading, prose, heading.replace(/A|1/, (key) => (key === 'A' ? 'B' : '2')), prose].join('\n\n');
    return /Sub-features|子 feature|Findings|发现清单|By nature|按维度/.test(title)
      ? ''
      : `- ${prose} (${title.replace(/^#+ /, '')})`;
  };
  return template
    .replace(/<!--.*-->/g, '')
    .replace(/^##+ .*/gm, (title) => `${title}\n\n${below(title)}\n`)
    .replace(/^(- (?:Exit signal:|退出信号：))$/m, '$1 The tests pass')
    .replace('tags: []', 'tags: [shelf]')
    .replace(/^root_cause_type:.*/m, 'root_cause_type: logic')
    .replace(/^(doc_type: issue-report)$/m, '$1\nseverity: P2');
}

function play(project: TestProject, stage: Stage, language: Language): void {
  const playbook = textOf(stage, language);
  const slug = slugOf(stage);
  const [folder = '', files] = BEFORE[stage] ?? [];
  if (files) project.put(under(`.codestable/${folder}/${unitOf(stage)}`, files));
  const before = project.tree();

  // `new --design` has made the file that `draft` would.
  const creating = commandsIn(playbook).filter((line) => CREATING.test(line));
  for (const line of creating.filter((each, index) => index === 0 || !each.startsWith('draft'))) {
    const isNote = line.startsWith('capture');
    succeed(project, '--language', language, ...argumentsOf(line, slug), ...(isNote ? ['--new'] : []));
  }
  const [, path, form] = FORM.exec(playbook.replaceAll('DATE', today()).replaceAll('SLUG', slug)) ?? [];
  if (path && form) {
    const top = project.has(path) ? project.text(path).replace(/^## [^]*/m, '') : '';
    project.put({ [path]: top + form.replaceAll('…', 'Shelves').replace('FILE', 'src/shelf.ts') });
  }
  if (stage === 'epic') project.put({ [`.codestable/epics/${slug}.md`]: epicFrom(playbook) });

  for (const written of Object.keys(project.tree()).filter((each) => !(each in before) && isMarkdown(each))) {
    assert.deepEqual(project.snapshot().source(written).problems, [], written);
    project.put({ [written]: fill(project.text(written), playbook, language) });
  }
}

/** An epic's sections are named in a sentence. */
function epicFrom(playbook: string): string {
  const [, names = ''] = /(?:a section each for |分为)(.*?)(?:\.|五节)/.exec(playbook) ?? [];
  const headings = names.split(/, | and |、|和/).map((name) => `## ${name.replace('the ', '')}\n`);
  return doc(/`status: (\w+)`/.exec(playbook)?.[1], `# Shelves\n\n${headings.join('\n')}`);
}

for (const language of LANGUAGES) {
  describe(`the templates that the playbooks name (${language})`, () => {
    const project = new TestProject({ 'src/shelf.ts': 'export const shelf = [];\n' });
    const stages = STAGES.filter((stage) => {
      const playbook = textOf(stage, language);
      return (
        stage in AFTER || FORM.test(playbook) || commandsIn(playbook).some((line) => CREATING.test(line))
      );
    });

    for (const stage of stages) {
      it(`${stage}: parse, and leave the next move to the person once filled`, () => {
        play(project, stage, language);
        const item = project.index().items.find(({ name }) => name.endsWith(slugOf(stage)));
        assert.equal(item && standing(item), AFTER[stage]);
      });
    }

    it('pass doctor and validate', () => {
      project.commitAll();
      assert.deepEqual(json(project, 'doctor').problems, []);
      assert.equal(json(project, 'validate', '--dir', 'docs', '--require', 'status').passed, 2);
    });

    it('meet their gates without advice, and give a checklist', async () => {
      assert.deepEqual(adviceAt(project, slugOf('epic')), []);
      for (const [stage, steps] of [
        ['design', 4],
        ['fast-forward', 4],
        ['refactor-design', 1],
      ] as const) {
        assert.deepEqual(adviceAt(project, slugOf(stage)), [], stage);
        await pass(project, slugOf(stage));
        assert.equal(project.item(slugOf(stage)).steps?.total, steps, stage);
      }
    });
  });
}
