import type { TextEdit } from '../text/edits';

export interface Place {
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
}

export type Severity = 'error' | 'warning' | 'info';

/** Columns count UTF-16 code units from 1, and the end is not included. */
export interface Range extends Place {
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Fix {
  readonly title: string;
  /** `mechanical` cannot change meaning, `likely` is the evident repair, and `decision` needs a person. */
  readonly kind: 'mechanical' | 'likely' | 'decision';
  /** The file that it edits, which need not be the problem's. */
  readonly file: string;
  /** The text that the edits were made for. */
  readonly basis: string;
  readonly edits: readonly TextEdit[];
}

export interface Problem extends Place, Partial<Omit<Range, keyof Place>> {
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  readonly fix?: Fix;
  /** The commits that a document has not caught up with, newest first. */
  readonly commits?: readonly string[];
}

export function topOf(file: string): Place {
  return { file, line: 1 };
}

export function errorAt({ file, line }: Place, rule: string, message: string): Problem {
  return { file, line, rule, severity: 'error', message };
}

export function warningAt({ file, line }: Place, rule: string, message: string): Problem {
  return { file, line, rule, severity: 'warning', message };
}

/** In file and line order, each once. */
export function sortProblems(problems: Iterable<Problem>): Problem[] {
  const unique = new Map<string, Problem>();
  for (const problem of problems)
    unique.set([problem.file, problem.line, problem.column, problem.message].join('\n'), problem);
  return [...unique.values()].sort((a, b) =>
    a.file === b.file ? a.line - b.line || (a.column ?? 0) - (b.column ?? 0) : a.file < b.file ? -1 : 1,
  );
}
