import assert from 'node:assert/strict';
import fc from 'fast-check';
import { ENCODINGS, SEEDED } from '../../text/support';
import { marked, MARKDOWN, refTo, YAML } from './support';

const entry = fc.record({
  label: fc.constantFrom('借阅提醒', 'pending', '"status: pending"', "'a # b'", '保存 😀', 'same', 'same'),
  quote: fc.constantFrom('', '"', "'"),
  comment: fc.constantFrom('', ' # status: pending', '   # 备注 [ ]'),
  form: fc.nat(),
});
type Entry = typeof entry extends fc.Arbitrary<infer T> ? T : never;

const YAML_FORMS: ((label: string, status: string) => string)[] = [
  (label, status) => `  - action: ${label}\n    status: ${status}NOTE`,
  (label, status) => `  - status:   ${status}NOTE\n\n    # aside\n    action: ${label}`,
  (label, status) =>
    `  -\n    action: ${label}\n    note: |\n      status: pending\n    status: ${status}NOTE`,
  (label, status) => `  - { action: ${label}, status: ${status} }NOTE`,
  (label, status) => `  - action: ${label}\n    sub:\n      - status: pending\n    status: ${status}NOTE`,
];

function yamlEntry({ label, quote, comment, form }: Entry, word: string): string {
  return YAML_FORMS[form % YAML_FORMS.length]!(label, quote + word + quote).replace('NOTE', comment);
}

function task({ label, comment, form }: Entry, word: string): string {
  return `${['-', '*', '1.'][form % 3]!} [${word === 'pending' ? ' ' : 'x'}] ${label}${comment}`;
}

const LAYOUTS = [
  { name: 'YAML', file: YAML, write: yamlEntry, top: '# 借阅到期提醒\nsteps:', middle: 'checks:' },
  {
    name: 'invalid YAML',
    file: YAML,
    write: yamlEntry,
    top: 'summary: 借阅: 到期提醒\nsteps:',
    middle: 'checks:',
  },
  { name: 'a task list', file: MARKDOWN, write: task, top: '# 借阅到期提醒', middle: '## Checks' },
];

const checklists = fc.record({
  steps: fc.array(entry, { minLength: 1, maxLength: 4 }),
  checks: fc.array(entry, { minLength: 1, maxLength: 3 }),
  lineEnds: fc.constantFrom(['\n'], ['\r\n'], ['\r\n', '\n', '\n']),
  ending: fc.constantFrom('', '\n'),
  list: fc.constantFrom('steps', 'checks'),
  pick: fc.nat(),
});

describe('marking changes one word, and unmarking restores every byte', () => {
  for (const { name, file, write, top, middle } of LAYOUTS) {
    for (const [encoding, encode] of Object.entries(ENCODINGS)) {
      it(`in ${name} saved as ${encoding}`, () => {
        const property = fc.property(checklists, (checklist) => {
          const { list, lineEnds } = checklist;
          const index = checklist.pick % checklist[list].length;
          const saved = (word: string): Buffer => {
            const entries = (of: typeof list) =>
              checklist[of].map((each, at) => write(each, of === list && at === index ? word : 'pending'));
            const text =
              [top, ...entries('steps'), middle, ...entries('checks')].join('\n') + checklist.ending;
            let line = 0;
            return encode(text.replaceAll('\n', () => lineEnds[line++ % lineEnds.length]!));
          };
          const before = saved('pending');
          const ref = refTo(before, list, index, file);
          const after = marked(before, ref, 'passed');
          assert.deepEqual(after, saved(list === 'steps' ? 'done' : 'passed'));
          assert.deepEqual(marked(after, ref, 'pending'), before);
        });
        fc.assert(property, { ...SEEDED, numRuns: 60 });
      });
    }
  }
});
