import { isSourceCode } from '../../rules/code/code-files';
import { markedLines } from '../../text/markdown/fences';
import type { Pause } from '../../workspace/code-history';
import { FileError, isMarkdown, type Files } from '../../workspace/files';
import type { Source } from '../../workspace/source';

const MOST_SEARCHED_BYTES = 200 * 1024 * 1024;
const NO_TEXT = /\.(?:png|jpe?g|gif|webp|ico|pdf|zip|gz|jar|woff2?|ttf|mp[34]|wasm)$/i;
const CODE_SPAN = /`(?:[A-Za-z_]\w*(?:\.|::))*([A-Za-z_]\w{2,})(\([^`]*\))?`/g;
/** `loadShelf`, `ShelfStore` or `load_shelf`: no word of prose looks like these. */
const COMPOUND = /[a-z\d][A-Z]|[A-Za-z\d]_[A-Za-z]/;

/** The identifiers that a design writes as code, each with the offset of its first mention. */
export function symbolsIn({ text, frontmatter }: Source): Map<string, number> {
  const symbols = new Map<string, number>();
  for (const line of markedLines(text, frontmatter.bodyStart)) {
    if (line.fenced) continue;
    for (const { 1: name = '', 2: call, index } of line.text.matchAll(CODE_SPAN))
      if ((call !== undefined || COMPOUND.test(name)) && !symbols.has(name))
        symbols.set(name, line.start + index);
  }
  return symbols;
}

/** Those that no file has as a whole word or as its name. Undefined if there is too much to search. */
export async function absentSymbols(
  symbols: readonly string[],
  paths: readonly string[],
  { disk, pause }: { readonly disk: Files; readonly pause: Pause },
): Promise<string[] | undefined> {
  const absent = new Set(symbols);
  // Source code first, so that the search usually ends early.
  const searched = paths
    .filter((path) => !isMarkdown(path) && !NO_TEXT.test(path))
    .sort((a, b) => Number(isSourceCode(b)) - Number(isSourceCode(a)));
  let [pattern, patternSize, bytes] = [/$^/g, 0, 0];
  for (const path of searched) {
    if (absent.size === 0) break;
    if (bytes > MOST_SEARCHED_BYTES) return undefined;
    if (patternSize !== absent.size)
      [pattern, patternSize] = [RegExp(String.raw`\b(?:${[...absent].join('|')})\b`, 'g'), absent.size];
    const text = `${path}\n${textOf(disk, path)}`;
    bytes += text.length;
    for (const [symbol] of text.matchAll(pattern)) absent.delete(symbol);
    await pause();
  }
  return [...absent];
}

/** Symbols are ASCII, so the encoding does not matter. */
function textOf(disk: Files, path: string): string {
  try {
    return disk.read(path)?.toString('latin1') ?? '';
  } catch (error) {
    if (error instanceof FileError) return '';
    throw error;
  }
}
