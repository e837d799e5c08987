import { minimatch } from '../text/libraries';

/** Matches a path that a glob names, or that lies in a folder it names. `dir/**` names `dir` too. */
export function exclusionOf(globs: readonly string[]): (path: string) => boolean {
  const matchers = globs
    .map((glob) => glob.trim().replace(/^\.?\/|\/(?:\*\*)?$/g, ''))
    .filter((glob) => glob !== '')
    .map((glob) => new (minimatch().Minimatch)(`${glob}/**`, { dot: true, nonegate: true, nocomment: true }));
  return (path) => matchers.some((matcher) => matcher.match(`${path}/`));
}
