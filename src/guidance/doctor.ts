// One set of rules, for the command line and the gates. The editor keeps the same index alive.
import { t } from '@vscode/l10n';
import { checkIndex, problemsIn } from '../rules/check';
import { checkCode, checkCodeNow, type CodeHost } from '../rules/code/check-code';
import { citingOf } from '../rules/code/citations';
import { configured } from '../rules/config';
import { unitAt } from '../rules/documents';
import { RULES } from '../rules/index';
import { oneLine } from '../text/display';
import { fileName, type Files, type FolderEntry } from '../workspace/files';
import type { Item } from '../workspace/item';
import { sortProblems, type Problem } from '../workspace/problem';
import { Snapshot } from '../workspace/snapshot';

const MOST_AT_GATE = 8;

/** Every problem of a project. */
export async function diagnose(files: Files, roots: readonly string[], host: CodeHost): Promise<Problem[]> {
  const snapshot = new Snapshot(files);
  // Many units look into the same large folders.
  const listings = new Map<string, readonly FolderEntry[]>();
  const list = (folder: string): readonly FolderEntry[] => {
    const entries = listings.get(folder) ?? files.list(folder);
    listings.set(folder, entries);
    return entries;
  };
  const index = checkIndex({ list, read: (path) => files.read(path) }, roots, citingOf).load();
  const checked = index.values;
  const againstCode = await checkCode(
    snapshot,
    checked.flatMap(({ extra }) => extra ?? []),
    host,
  );
  const problems = [...index.problems, ...checked.flatMap((each) => each.problems), ...againstCode];
  return sortProblems(configured(snapshot, problems));
}

/** The problems in an item's own documents, short of those that only git can find. */
export function problemsOfItem(snapshot: Snapshot, item: Item): Problem[] {
  const documents = [...(unitAt(snapshot, item.path)?.documents ?? [])].filter(
    (each) => each.item?.id === item.id,
  );
  const againstCode = checkCodeNow(
    snapshot,
    documents.flatMap((document) => citingOf(document) ?? []),
  );
  return sortProblems(configured(snapshot, [...documents.flatMap(problemsIn), ...againstCode]));
}

/** What a person should know of those before passing the item's gate. */
export function problemAdvice(snapshot: Snapshot, item: Item): string[] {
  const said = RULES.filter(({ saidByGates }) => saidByGates).map(({ id }) => id);
  const problems = problemsOfItem(snapshot, item).filter(
    ({ rule, severity }) => severity !== 'info' && !said.includes(rule),
  );
  const worstFirst = problems.toSorted(
    (a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'),
  );
  const advice = worstFirst
    .slice(0, MOST_AT_GATE)
    .map(({ file, line, message }) => oneLine(`${fileName(file)}:${line}: ${message}`));
  const more = problems.length - advice.length;
  return more > 0 ? [...advice, t('More problems in its documents: {0}.', more)] : advice;
}
