import type { Span, TextEdit } from '../text/edits';
import { trimmedLineAt } from '../text/lines';
import type { Fix, Problem, Severity } from '../workspace/problem';
import type { Source } from '../workspace/source';
import type { Document } from './documents';

export interface RuleName {
  /** Users' settings and scripts hold these, so one never changes. */
  readonly id: string;
  /** An error means that something is misread or contradictory. */
  readonly severity: Severity;
}

/** A rule looks at one document, and may read others through its snapshot. */
export interface Rule extends RuleName {
  /** The types of document that it applies to; by default all. */
  readonly on?: readonly string[];
  /** It also applies to closed work and outdated documents. */
  readonly inHistory?: boolean;
  /** The gates make this point in their own words. */
  readonly saidByGates?: boolean;
  check(document: Document): Iterable<Flaw>;
}

export interface Flaw {
  readonly at: Span;
  /** Says what to do. */
  readonly message: string;
  readonly fix?: Fix;
}

export function fixIn(source: Source, kind: Fix['kind'], title: string, edits: readonly TextEdit[]): Fix {
  return { title, kind, file: source.path, basis: source.text, edits };
}

export function problemOf(source: Source, { id, severity }: RuleName, { at, message, fix }: Flaw): Problem {
  const span = at.start === at.end ? trimmedLineAt(source.text, at.start) : at;
  return { ...source.rangeOf(span), rule: id, severity, message, ...(fix && { fix }) };
}

/** Stands for the whole line. */
export function lineAt(offset: number): Span {
  return { start: offset, end: offset };
}

/** The title of a document, for a flaw of the whole. */
export function titleLine({ text, frontmatter: { bodyStart } }: Source): Span {
  const first = text.slice(bodyStart).search(/\S/);
  return lineAt(first < 0 ? 0 : bodyStart + first);
}
