export interface Place {
  readonly file: string;
  /** Counted from 1. */
  readonly line: number;
}

export type Severity = 'error' | 'warning' | 'info';

export interface Problem extends Place {
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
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
    unique.set([problem.file, problem.line, problem.message].join('\n'), problem);
  return [...unique.values()].sort((a, b) =>
    a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1,
  );
}
