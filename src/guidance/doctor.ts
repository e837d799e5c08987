// One set of rules, for the command line and the gates. The editor keeps the same index alive.
import { t } from '@vscode/l10n';
import { checkIndex, problemsIn } from '../rules/check';
import { checkCode, checkCodeNow, type CodeHost } from '../rules/code/check-code';
import { citingOf } from '../rules/code/citations';
import { configured } from '../rules/config';
import { unitAt, type Document } from '../rules/documents';
import { RULES } from '../rules/index';
import { oneLine } from '../text/display';
import { fileName, type Files } from '../workspace/files';
import type { Item } from '../workspace/item';
import type { Plan } from '../workspace/plan';
import { sortProblems, type Problem } from '../workspace/problem';
import { Snapshot } from '../workspace/snapshot';

const MOST_AT_GATE = 8;

/** Every problem of a project. */
export async function diagnose(files: Files, roots: readonly string[], host: CodeHost): Promise<Problem[]> {
  const snapshot = new Snapshot(files);
  const index = checkIndex(files, roots, citingOf).load();
  const checked = index.values;
  const againstCode = await checkCode(
    snapshot,
    checked.flatMap(({ extra }) => extra ?? []),
    host,
  );
  const problems = [...index.problems, ...checked.flatMap((each) => each.problems), ...againstCode];
  return sortProblems(configured(snapshot, problems));
}

/**
 * A gate's plan, with the errors and warnings on its own documents added to its advice: those of an item, or
 * the one at a path. Only what needs git is left out.
 */
export function withProblemAdvice<Other extends { readonly kind: 'refusal' | 'question' }>(
  snapshot: Snapshot,
  subject: Item | string,
  outcome: Plan | Other,
): Plan | Other {
  if (outcome.kind !== 'plan' || !outcome.gate) return outcome;
  const unit = unitAt(snapshot, typeof subject === 'string' ? subject : subject.path);
  const documents = [...(unit?.documents ?? [])].filter(({ source, item }) =>
    typeof subject === 'string' ? source.path === subject : item?.id === subject.id,
  );
  const advice = [...outcome.gate.advice, ...adviceOn(snapshot, documents)];
  return { ...outcome, gate: { ...outcome.gate, advice } };
}

/** The errors and warnings that one document's own text shows, for a person who is about to judge it. */
export function problemsToReview(snapshot: Snapshot, path: string): Problem[] {
  const document = [...(unitAt(snapshot, path)?.documents ?? [])].find(({ source }) => source.path === path);
  const found = [...snapshot.source(path).problems, ...(document ? problemsIn(document) : [])];
  return weighty(snapshot, found).filter(({ file }) => file === path);
}

/** Errors first, and without those that a gate puts in its own words. */
function weighty(snapshot: Snapshot, found: readonly Problem[]): Problem[] {
  const said = RULES.filter(({ saidByGates }) => saidByGates).map(({ id }) => id);
  return sortProblems(configured(snapshot, found))
    .filter(({ rule, severity }) => severity !== 'info' && !said.includes(rule))
    .sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
}

function adviceOn(snapshot: Snapshot, documents: readonly Document[]): string[] {
  const citing = documents.flatMap((document) => citingOf(document) ?? []);
  const found = [...documents.flatMap(problemsIn), ...checkCodeNow(snapshot, citing)];
  const problems = weighty(snapshot, found);
  const advice = problems
    .slice(0, MOST_AT_GATE)
    .map(({ file, line, message }) => oneLine(`${fileName(file)}:${line}: ${message}`));
  const more = problems.length - advice.length;
  return more > 0 ? [...advice, t('More problems in its documents: {0}.', more)] : advice;
}
