import { advise } from '../../src/guidance/router';
import { WORKFLOW_NAMES } from '../../src/guidance/router/names';
import { NodeFiles } from '../../src/system/node-files';
import { SIZES } from '../../src/workflows/route/layout';
import { Snapshot } from '../../src/workspace/snapshot';
import { temporaryFolder } from './temporary';

const ASK = 'ask';
/** `refactor` is both a workflow and a size, so a size is written after this. */
const SIZE = 'size:';
const LABELS: readonly string[] = [...WORKFLOW_NAMES, ...SIZES.map((size) => SIZE + size), ASK];

export interface Example {
  readonly labels: readonly string[];
  readonly request: string;
}

export interface Judged extends Example {
  readonly outcome: 'right' | 'wrong' | 'asked back';
  readonly answer: string;
}

export function readSet(text: string): Example[] {
  return text.split(/\r?\n/).flatMap((line, index) => {
    if (line.trim() === '' || line.startsWith('#')) return [];
    const [label = '', request] = line.split('\t');
    const labels = label.split('|');
    if (request === undefined || !labels.every((each) => LABELS.includes(each)))
      throw new Error(`Line ${index + 1} is not a known label, a tab and a request.`);
    return [{ labels, request }];
  });
}

let empty: Snapshot | undefined;

/** As in a project that is set up and has no work yet. */
export function judge(example: Example): Judged {
  empty ??= new Snapshot(new NodeFiles(temporaryFolder('router').path));
  const advice = advise(example.request, { snapshot: empty, roots: ['.codestable'], items: [] });
  const { workflow, question, sizing } = advice;
  const isSize = example.labels.some((label) => label.startsWith(SIZE));
  const given = isSize ? SIZE + sizing.size : (workflow ?? ASK);
  const outcome = example.labels.includes(given) ? 'right' : given === ASK ? 'asked back' : 'wrong';
  return { ...example, outcome, answer: given === ASK ? (question?.between.join(' or ') ?? ASK) : given };
}
