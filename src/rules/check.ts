import { moreProblems } from '../text/fault';
import type { Files } from '../workspace/files';
import type { Problem } from '../workspace/problem';
import type { Snapshot } from '../workspace/snapshot';
import type { Source } from '../workspace/source';
import { UnitIndex, type Reader } from '../workspace/unit-index';
import { DOCUMENT_READERS, REVIEW_NOTES, type Document } from './documents';
import { contentsAfter, keepsPhases } from './guards';
import { RULES } from './index';
import { lineAt, problemOf, type Rule } from './rule';
import { SYNTAX_RULES, syntaxProblems } from './syntax';

/** In one document. Each fix is tried on the whole text, so a flood of them would take quadratic time. */
const MOST_OF_A_RULE = 200;

/** Everything that is wrong with one document, short of the code that it points at. */
export function problemsIn(document: Document): Problem[] {
  for (const steps = checking(document); ;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

/** Yields before each costly rule and each fix, so that a host can pause. */
function* checking(document: Document): Generator<undefined, Problem[]> {
  const { snapshot, source, items } = document;
  const read = items.flatMap((item) => item.problems).filter(({ file }) => file === source.path);
  const found = [...syntaxProblems(source), ...read];
  for (const rule of source.obstacle ? [] : rulesFor(document)) {
    // Those for one type of document are the ones that parse it, or read others.
    if (rule.on) yield;
    let count = 0;
    for (const flaw of rule.check(document)) {
      const isOneTooMany = ++count > MOST_OF_A_RULE;
      const said = isOneTooMany ? { at: flaw.at, message: moreProblems(MOST_OF_A_RULE) } : flaw;
      found.push(problemOf(source, rule, said));
      if (isOneTooMany) break;
    }
  }

  const problems: Problem[] = [];
  for (const problem of found) {
    yield;
    const { fix, ...unfixable } = withRange(source, problem);
    const after = fix && contentsAfter(snapshot, fix);
    problems.push(after && keepsPhases(snapshot, after) ? { ...unfixable, fix } : unfixable);
  }
  return problems;
}

const chosenRules = new Map<string, readonly Rule[]>();

function rulesFor({ type, live }: Document): readonly Rule[] {
  const key = live ? type : `${type} in history`;
  // A person's notes quote other documents, faults and all.
  const rules =
    chosenRules.get(key) ??
    (type === REVIEW_NOTES ? SYNTAX_RULES : RULES).filter(
      ({ on, inHistory = false }) => (live || inHistory) && (on?.includes(type) ?? true),
    );
  chosenRules.set(key, rules);
  return rules;
}

function withRange(source: Source, problem: Problem): Problem {
  if (problem.column !== undefined) return problem;
  const at = lineAt(source.lines.startOf(problem.line) ?? 0);
  return { ...problem, ...problemOf(source, { ...problem, id: problem.rule }, { ...problem, at }) };
}

export interface Checked<Extra> {
  readonly problems: readonly Problem[];
  /** Undefined for the problems of a unit that are in none of its documents. */
  readonly extra?: Extra;
}

/** The problems of a project by document, each with whatever else `extract` takes from it while it is at hand. */
export function checkIndex<Extra>(
  files: Files,
  roots: readonly string[],
  extract: (document: Document) => Extra,
  isExcluded?: (path: string) => boolean,
): UnitIndex<Checked<Extra>> {
  const readers = DOCUMENT_READERS.map((reader): Reader<Checked<Extra>> => ({
    folders: reader.folders,
    home: reader.home,
    *read(snapshot: Snapshot, location) {
      const { items, documents } = reader.read(snapshot, location);
      const paths = new Set<string>();
      for (const document of documents) {
        paths.add(document.source.path);
        yield { problems: yield* checking(document), extra: extract(document) };
      }
      const rest = [...items.flatMap((item) => item.problems), ...snapshot.folderProblems];
      const problems = rest.filter(({ file }) => !paths.has(file));
      if (problems.length > 0) yield { problems };
    },
  }));
  return new UnitIndex(files, roots, readers, isExcluded);
}
