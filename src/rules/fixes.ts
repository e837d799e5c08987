import { t } from '@vscode/l10n';
import { editsBetween } from '../text/difference';
import type { TextEdit } from '../text/edits';
import { inClauses } from '../text/phrases';
import { fileName } from '../workspace/files';
import { editFile, planOf, refuse, type Action } from '../workspace/plan';
import { topOf, type Fix, type Problem } from '../workspace/problem';
import type { Snapshot } from '../workspace/snapshot';
import { problemsIn } from './check';
import { configured } from './config';
import { documentAt } from './documents';
import { contentsAfter, keepsPhases, type Contents } from './guards';

/** Each round settles at least one fix of each file, and nearly always all. */
const MOST_ROUNDS = 200;

export function isMechanical({ fix }: Problem): boolean {
  return fix?.kind === 'mechanical';
}

/** What "Fix all" applies, where the person sees the result and can undo it. */
export function isEvident({ fix }: Problem): boolean {
  return fix !== undefined && fix.kind !== 'decision';
}

/** Applies one fix, or refuses if its file has changed since it was offered. */
export function applyFix(fix: Fix): Action {
  return (snapshot) => {
    const mending = new Mending(snapshot);
    return mending.apply([fix]).length === 0
      ? mending.plan(fix.title)
      : refuse(t('{0} has changed, so this fix no longer applies.', fileName(fix.file)), topOf(fix.file));
  };
}

/** Applies the `wanted` fixes of these problems, then those that are left in the same documents, as one change. */
export function fixAll(problems: readonly Problem[], wanted: (problem: Problem) => boolean): Action {
  return (snapshot) => {
    const mending = new Mending(snapshot);
    let open = problems.filter(wanted);
    for (let round = 0; open.length > 0 && round < MOST_ROUNDS; round++) {
      const fixes = open.flatMap(({ fix }) => fix ?? []);
      // The first round may hold fixes for texts that have changed since.
      if (mending.apply(fixes).length === fixes.length && round > 0) break;
      const { current } = mending;
      const documents = [...new Set(open.map(({ file }) => file))].flatMap(
        (file) => documentAt(current, file) ?? [],
      );
      open = configured(current, documents.flatMap(problemsIn)).filter(wanted);
    }
    return mending.plan(t('Fix problems'));
  };
}

/** Fixes applied one after another to copies of the files, since a plan has one change for each path. */
class Mending {
  current: Snapshot;
  private readonly contents: Contents = new Map();
  private readonly titles = new Map<string, string[]>();

  constructor(private readonly original: Snapshot) {
    this.current = original;
  }

  /** Gives the fixes that it left: those that touch another's text, are stale, or would change a phase. */
  apply(fixes: readonly Fix[]): Fix[] {
    const left = new Set(fixes);
    for (const file of new Set(fixes.map((fix) => fix.file))) {
      const basis = this.current.source(file).text;
      const taken: Fix[] = [];
      for (const fix of fixes.filter((each) => each.file === file && each.basis === basis)) {
        if (!taken.some(({ edits }) => touch(edits, fix.edits))) taken.push(fix);
      }
      const after =
        taken.length > 0 &&
        contentsAfter(this.current, { file, basis, edits: taken.flatMap(({ edits }) => edits) });
      if (!after || !keepsPhases(this.current, after)) continue;
      for (const [path, bytes] of after) this.contents.set(path, bytes);
      this.current = this.current.with(after);
      this.titles.set(file, [...(this.titles.get(file) ?? []), ...taken.map(({ title }) => title)]);
      for (const fix of taken) left.delete(fix);
    }
    return [...left];
  }

  plan(title: string): ReturnType<Action> {
    const changes = [...this.contents.keys()].sort().map((path) => {
      const source = this.original.source(path);
      const done = this.titles.get(path) ?? [t('Renew the digest')];
      return editFile(source, editsBetween(source.text, this.current.source(path).text), summary(done));
    });
    return planOf({ title }, changes);
  }
}

function touch(some: readonly TextEdit[], others: readonly TextEdit[]): boolean {
  return some.some((a) => others.some((b) => a.start <= b.end && b.start <= a.end));
}

function summary(titles: readonly string[]): string {
  return inClauses(
    [...new Set(titles)].map((title) => {
      const count = titles.filter((each) => each === title).length;
      return count > 1 ? `${title} (×${count})` : title;
    }),
  );
}
