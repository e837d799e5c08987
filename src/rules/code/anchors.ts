import { t } from '@vscode/l10n';
import { respell, type CodeReference } from '../../text/code-references';
import { oneLine } from '../../text/display';
import { followRange, Version } from '../../text/follow-lines';
import { withSuggestion } from '../../text/nearest';
import { findSymbol } from '../../text/symbols';
import { fileName, isMarkdown, parentPath, relativePath } from '../../workspace/files';
import type { Fix, Problem } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import { fixIn, problemOf, type RuleName } from '../rule';
import { isAnchor, type Citation, type Citing } from './citations';
import {
  filesCalled,
  firstName,
  isAbsolute,
  isForeign,
  isInRoot,
  narrowed,
  type CodeFiles,
} from './code-files';
import { CODE_RULES } from './names';

export interface Located extends Citation {
  /** The files that it may mean: none if it is missing, several if its name is not unique. */
  readonly candidates: readonly string[];
}

export interface LocatedDocument extends Citing {
  readonly citations: readonly Located[];
}

/** What git knows of the code that a citation was written about. */
export interface Origin {
  /** The file as it was when the citation was written. */
  readonly earlier: Version | undefined;
  /** Where a missing file has gone. */
  readonly renamedTo?: string;
}

/** Undefined for a path that is never the project's own. */
type Candidates = readonly string[] | undefined;

/** The code as it is now. */
export class Code {
  private readonly versions = new Map<string, Version | undefined>();
  private readonly names = new Map<string, ReadonlySet<string>>();
  private readonly candidatesByRoot = new Map<string, Map<string, Candidates>>();

  constructor(
    readonly snapshot: Snapshot,
    readonly files: CodeFiles,
  ) {}

  /** Leaves out citations of other documents, whose lines Stablehand's own edits move. */
  locate(document: Citing): LocatedDocument {
    const candidatesFor = this.finderFor(document.source.path);
    const found = document.citations.map(({ path }) => candidatesFor(path));
    const spelledOut = new Set(
      found.map((candidates) => (candidates?.length === 1 ? candidates[0] : undefined)),
    );
    const citations: Located[] = [];
    document.citations.forEach(({ start, end, path, lines, symbol, written, context, isLink }, at) => {
      const all = found[at];
      if (!all || all.some(isInRoot)) return;
      const candidates = narrowed(all, spelledOut);
      // Field by field, since a spread is several times slower, and there may be a hundred thousand.
      citations.push({ start, end, path, lines, symbol, written, context, isLink, candidates });
    });
    return { ...document, citations };
  }

  /** Documents name the same files again and again. Unless a path starts beside one, it means the same in the whole root. */
  private finderFor(from: string): (written: string) => Candidates {
    const beside = this.namesIn(parentPath(from));
    const inRoot = this.candidatesByRoot.get(firstName(from)) ?? new Map<string, Candidates>();
    this.candidatesByRoot.set(firstName(from), inRoot);
    const find = (written: string): Candidates =>
      isForeign(written) ? undefined : filesCalled(this.snapshot, this.files, from, written);
    return (written) => {
      if (written.includes('./') || beside.has(firstName(written))) return find(written);
      if (!inRoot.has(written)) inRoot.set(written, find(written));
      return inRoot.get(written);
    };
  }

  private namesIn(folder: string): ReadonlySet<string> {
    const names = this.names.get(folder) ?? new Set(this.snapshot.list(folder).map(({ name }) => name));
    this.names.set(folder, names);
    return names;
  }

  /** Undefined for a file that cannot be read as text. */
  version(path: string): Version | undefined {
    if (!this.versions.has(path)) {
      const source = this.snapshot.source(path);
      this.versions.set(path, source.unreadable ? undefined : new Version(source.text));
    }
    return this.versions.get(path);
  }
}

export function fileOf({ candidates }: Located): string | undefined {
  return candidates.length === 1 ? candidates[0] : undefined;
}

/** An anchor or a link whose file is not there. A plain path may be a file still to be written, or an example. */
export function isMissing(citation: Located): boolean {
  return citation.candidates.length === 0 && (isAnchor(citation) || citation.isLink === true);
}

/** Yields after each citation, with or without a problem, so that a host can pause. */
export function* anchorProblems(
  document: LocatedDocument,
  code: Code,
  origins?: ReadonlyMap<Citation, Origin>,
): Generator<Problem | undefined, void> {
  const reported = new Set<string>();
  for (const citation of document.citations) {
    const anchor = new Anchor(document, citation, code);
    const origin = origins?.get(citation);
    const file = fileOf(citation) ?? origin?.renamedTo;
    if (file !== undefined) yield anchor.checkIn(file, origin);
    else if (citation.candidates.length === 0 && !reported.has(citation.path)) {
      // An absolute path that git never knew is a place on somebody's machine.
      const isGone = origin?.earlier !== undefined || (isMissing(citation) && !isAbsolute(citation.path));
      if (isGone) reported.add(citation.path);
      yield isGone ? anchor.fileGone() : undefined;
    }
  }
}

class Anchor {
  constructor(
    private readonly document: LocatedDocument,
    private readonly citation: Located,
    private readonly code: Code,
  ) {}

  fileGone(): Problem {
    const { path, isLink } = this.citation;
    const [namesake, another] = this.code.files.matching(fileName(path)).filter((each) => !isInRoot(each));
    const meant = another === undefined ? namesake : undefined;
    const message = t(
      '{0} is not in this project. Point at the code as it is now, or remove the reference.',
      oneLine(path),
    );
    const rule = isLink ? { ...CODE_RULES.fileGone, id: 'broken-link' } : CODE_RULES.fileGone;
    const fix = meant === undefined ? undefined : this.repoint('decision', { path: this.spelling(meant) });
    return this.problem(rule, withSuggestion(message, meant), fix);
  }

  checkIn(file: string, origin: Origin | undefined): Problem | undefined {
    const { lines, symbol, written } = this.citation;
    const now = isAnchor(this.citation) ? this.code.version(file) : undefined;
    const name = oneLine(fileName(file));
    if (now && symbol !== undefined && !isMarkdown(file) && findSymbol(now.text, symbol) === undefined)
      return this.problem(
        CODE_RULES.symbolGone,
        t('{0} has no "{1}". Name the symbol as it is now.', name, symbol),
      );

    const earlier = origin?.earlier;
    const followed = lines.map((range) =>
      earlier && now ? followRange(earlier, now, range) : { range, exact: true },
    );
    const lost = lines.find((_, index) => !followed[index]);
    if (lost) {
      const message = t(
        'The code that was on line {0} of {1} is gone. Point at what took its place.',
        lost[0],
        name,
      );
      return this.problem(CODE_RULES.lineGone, message);
    }
    const ranges = followed.flatMap((each) => (each ? [each.range] : []));
    const beyond = now && ranges.find(([first]) => first > now.lines.length);
    if (beyond) {
      const message = t(
        '{0} ends at line {1}, before line {2}. Point at the code as it is now.',
        name,
        now.lines.length,
        beyond[0],
      );
      return this.problem(CODE_RULES.lineGone, message);
    }

    const to = { lines: ranges, path: origin?.renamedTo === undefined ? undefined : this.spelling(file) };
    const fresh = respell(written, this.citation, to);
    if (fresh === written) return undefined;
    const exact = followed.every((each) => each?.exact);
    const message = exact
      ? t('This code has moved to {0}. Re-point the anchor.', oneLine(fresh))
      : t(
          'This code has changed, and seems to be at {0} now. Read it, and re-point the anchor.',
          oneLine(fresh),
        );
    return this.problem(CODE_RULES.moved, message, this.repoint(exact ? 'mechanical' : 'decision', to));
  }

  /** A new path in the manner of the old one. */
  private spelling(file: string): string {
    const { path } = this.citation;
    if (/^\.\.?\//.test(path)) return relativePath(parentPath(this.document.source.path), file);
    if (isAbsolute(path) && this.document.source.text.charAt(this.citation.start - 1) === '(')
      return `/${file}`;
    const name = fileName(file);
    const { snapshot, files } = this.code;
    const isUnique = filesCalled(snapshot, files, this.document.source.path, name).join() === file;
    return !path.includes('/') && isUnique ? name : file;
  }

  private repoint(kind: Fix['kind'], to: Partial<CodeReference>): Fix | undefined {
    // A name with a space, say, would no longer be read as a reference.
    if (to.path !== undefined && !/^[\w./@+$[\]()-]+$/.test(to.path)) return undefined;
    const { start, end, written } = this.citation;
    const text = respell(written, this.citation, to);
    return fixIn(this.document.source, kind, t('Re-point {0} to {1}', written, text), [{ start, end, text }]);
  }

  private problem(rule: RuleName, message: string, fix?: Fix): Problem {
    return problemOf(this.document.source, rule, { at: this.citation, message, fix });
  }
}
