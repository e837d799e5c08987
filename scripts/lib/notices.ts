import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Metafile } from 'esbuild';
import { checkout } from './paths';

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
}

const LEGAL_FILE = /^(?:licen[cs]e|copying|notice)/i;
const RULE = `\n\n${'='.repeat(80)}\n\n`;

/** The licence of each package that has code or a font in these bundles. */
export function noticesFor(bundles: readonly Metafile[]): string {
  const inputs = bundles.flatMap(({ outputs }) =>
    Object.values(outputs).flatMap((output) => Object.keys(output.inputs)),
  );
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = new Set([...folders].map((folder) => noticeOf(join(checkout, folder))));
  return `${['Stablehand contains these packages, each under its own licence.', ...[...notices].sort()].join(RULE)}\n`;
}

function noticeOf(folder: string): string {
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8').trim();
  const { name, version, license, author } = JSON.parse(read('package.json')) as Manifest;
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LEGAL_FILE.test(entry.name))
    .map((entry) => read(entry.name));
  if (texts.length === 0 && license === undefined) throw new Error(`${name} names no licence.`);
  const by = typeof author === 'object' ? author.name : author;
  const heading = [`${name} ${version}`, license, by && `by ${by}`].filter(Boolean).join(', ');
  return [heading, ...texts].join('\n\n');
}
