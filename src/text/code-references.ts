import type { Span } from './edits';

/** A place in the code, as a document names it. */
export interface CodeReference extends Span {
  /** As written: from the project's top, from the document, absolute, or only a file's name. */
  readonly path: string;
  /** Counted from 1, both ends included. */
  readonly lines: readonly (readonly [first: number, last: number])[];
  readonly symbol: string | undefined;
}

/** A list, since `user.name` and `example.com:80` look like files too. */
const EXTENSIONS = (
  'astro bash bat c cc cfg cjs clj cmake conf cpp cs csproj css csv cts cxx dart ex exs erl go gradle graphql ' +
  'groovy h hpp hs htm html ini ipynb java jl js json jsonc jsonl jsx kt kts less lock lua md mdx mjs mk mm ' +
  'mod mts php pl plist properties proto ps1 py pyi rb rs rst sass scala scss sh sol sql svelte svg swift ' +
  'tcl tf toml ts tsx txt vue wxml wxss xaml xml yaml yml zig zsh'
).replaceAll(' ', '|');

const FOLDER = String.raw`[\w.@~+$()[\]-]{1,100}[/\\]`;
const FILE = String.raw`[\w.@+$[\]-]{0,100}[\w\]]\.(?:${EXTENSIONS})|Makefile|Dockerfile|go\.sum|\.gitignore`;
const PATH = String.raw`(?<![\w./\\@~+$-]|:\/)(?![([])(?:\/?[A-Za-z]:[/\\]|\/)?(?:${FOLDER}){0,30}(?:${FILE})(?![\w/]|\.\w)`;
const RANGE = String.raw`L?\d{1,7}(?:[-–~]L?\d{1,7})?`;
const RANGES = String.raw`${RANGE}(?:[,，、]${RANGE}){0,20}`;
const PLACE = [
  String.raw`(?:[:：]|#(?=L)|\x60?(?: | ?[(（])(?=L)|\x60? lines? )(?<lines>${RANGES})(?::\d+)?(?!\w)`,
  String.raw`\x60? ?第 ?(?<chineseLines>${RANGES}) ?行`,
  String.raw`(?:::?|#)(?<symbol>[A-Za-z_$][\w$]*(?:(?:\.|::|-)[\w$]+){0,8})`,
].join('|');
const CONTINUATION = String.raw`(?<=^|[\s\x60(（,，、/]):(?<moreLines>${RANGES})(?![\w:/])`;
const REFERENCE = RegExp(`(?<path>${PATH})(?:${PLACE})?|${CONTINUATION}`, 'g');

/** Every reference has one, and it is far quicker to find. */
export const REFERENCE_SIGN = RegExp(
  String.raw`\.(?:${EXTENSIONS}|sum|gitignore)\b|(?:Make|Docker)file|(?<![\w"]):L?\d`,
  'g',
);

/** A line number alone, such as `:40`, continues the path before it, which at first is `earlierPath`. */
export function codeReferencesIn(text: string, earlierPath?: string): CodeReference[] {
  let path = earlierPath;
  const references: CodeReference[] = [];
  // Not `matchAll`, which would copy this long pattern for every line.
  REFERENCE.lastIndex = 0;
  for (let found = REFERENCE.exec(text); found; found = REFERENCE.exec(text)) {
    const { 0: written, index, groups = {} } = found;
    path = groups.path?.replaceAll('\\', '/') ?? path;
    if (path === undefined) continue;
    const lines = rangesIn(groups.lines ?? groups.chineseLines ?? groups.moreLines ?? '');
    references.push({ start: index, end: index + written.length, path, lines, symbol: groups.symbol });
  }
  return references;
}

/** Leaves out a bare name in prose, since there "Node.js" is no file. */
export function isMeantAsCode(text: string, { start, path, lines, symbol }: CodeReference): boolean {
  return (
    lines.length > 0 || symbol !== undefined || path.includes('/') || /[`[(]/.test(text.charAt(start - 1))
  );
}

/** A reference spelled as before, with another path or other lines. */
export function respell(written: string, reference: CodeReference, to: Partial<CodeReference>): string {
  const pathLength = written.startsWith(':') ? 0 : reference.path.length;
  const ranges = [...(to.lines ?? [])];
  const place = written
    .slice(pathLength)
    .replace(/(\d+)(?:([-–~]L?)\d+)?/g, (old, _, dash: string | undefined) => {
      const range = ranges.shift();
      return range ? `${range[0]}${dash === undefined ? '' : `${dash}${range[1]}`}` : old;
    });
  return (pathLength > 0 ? (to.path ?? written.slice(0, pathLength)) : '') + place;
}

function rangesIn(written: string): [number, number][] {
  if (written === '') return [];
  if (/^\d+$/.test(written)) return [[Number(written), Number(written)]];
  return Array.from(written.matchAll(/(\d+)(?:[-–~]L?(\d+))?/g), ([, first, last]) => [
    Number(first),
    Math.max(Number(first), Number(last ?? first)),
  ]);
}
