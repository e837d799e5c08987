import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';

const PARTS = ['cli', 'quick-pick', 'editor', 'review-page'] as const;
type Part = (typeof PARTS)[number];

/** The others need code-server. */
const PORTABLE_PARTS: readonly Part[] = ['cli', 'quick-pick'];
const USAGE = `Usage: npm run bench -- [DIR] [--sizes 1,10,100] [--parts ${PARTS.join()}] [--rounds N]`;

export interface Options {
  readonly folder: string | undefined;
  readonly sizes: readonly number[];
  readonly parts: ReadonlySet<Part>;
  readonly rounds: number | undefined;
}

export function readOptions(): Options {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { sizes: { type: 'string' }, parts: { type: 'string' }, rounds: { type: 'string' } },
  });
  if (positionals.length > 1) throw new Error(USAGE);
  const [folder] = positionals.map(existingFolder);
  const usualParts = process.platform === 'linux' ? PARTS : PORTABLE_PARTS;
  return {
    folder,
    sizes: values.sizes?.split(',').map(count) ?? (folder === undefined ? [1, 10, 100] : []),
    parts: new Set(values.parts?.split(',').map(part) ?? usualParts),
    rounds: values.rounds === undefined ? undefined : count(values.rounds),
  };
}

/** npm runs scripts in the checkout, and keeps the caller's folder in INIT_CWD. */
function existingFolder(written: string): string {
  const folder = resolve(process.env.INIT_CWD ?? '.', written);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`${folder} is not a folder.`);
  return folder;
}

function count(written: string): number {
  if (!/^[1-9]\d*$/.test(written)) throw new Error(USAGE);
  return Number(written);
}

function part(written: string): Part {
  const found = PARTS.find((each) => each === written);
  if (!found) throw new Error(USAGE);
  return found;
}
