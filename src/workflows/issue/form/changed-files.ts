// The list of changed files in a fix note.

/** More than this is other work lying about, which the person had better pick from. */
const SMALL_FIX_FILES = 20;

export function suggestedFiles(changed: readonly string[]): string {
  return changed.length > SMALL_FIX_FILES ? '' : withFiles('', changed);
}

export function withFiles(list: string, paths: readonly string[]): string {
  const lines = paths.map((path) => (path.includes('`') ? `- \`\` ${path} \`\`` : `- \`${path}\``));
  return [list.trimEnd(), ...lines].filter((line) => line !== '').join('\n');
}

/** `src/a.ts` is not named by `src/a.tsx`, nor by `web/src/a.ts`. */
export function unnamedFiles(list: string, changed: readonly string[]): string[] {
  return changed.filter((path) => {
    const around = list.split(path);
    return !around
      .slice(1)
      .some(
        (after, index) => !/^\.?[\w/-]/.test(after) && !/[\w-][./]?$/.test(around[index]?.slice(-2) ?? ''),
      );
  });
}
