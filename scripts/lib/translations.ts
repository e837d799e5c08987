import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout } from './paths';

export type Texts = Readonly<Record<string, string>>;

/** An English file and its translation, which have the same keys. */
export interface Catalogue {
  readonly english: string;
  readonly chinese: string;
}

export const MESSAGES: Catalogue = {
  english: 'l10n/bundle.l10n.json',
  chinese: 'l10n/bundle.l10n.zh-cn.json',
};
export const MANIFEST: Catalogue = { english: 'package.nls.json', chinese: 'package.nls.zh-cn.json' };

/** Placeholders, icons, command links, setting links and flags. */
const FIXED_PARTS = /\{\w+\}|\$\([\w~-]+\)|\(command:[^)]*\)|`#[\w.]+#`|(?<![\w-])--[a-z][a-z-]*/g;

export function readTexts(name: string): Texts {
  return JSON.parse(readFileSync(join(checkout, name), 'utf8')) as Texts;
}

/** One line for each translation that is missing, left over, or differs in what must not be translated. */
export function faultsIn(english: Texts, translated: Texts): string[] {
  const leftOver = Object.keys(translated).filter((key) => !Object.hasOwn(english, key));
  return [
    ...Object.entries(english).flatMap(([key, text]) => {
      const translation = translated[key];
      if (!translation) return [`missing: ${JSON.stringify(key)}: ${JSON.stringify(text)}`];
      const wanted = fixedPartsOf(text);
      return fixedPartsOf(translation) === wanted
        ? []
        : [`must hold just [${wanted}]: ${JSON.stringify(key)}`];
    }),
    ...leftOver.map((key) => `left over: ${JSON.stringify(key)}`),
  ];
}

/** In the order of the English file, and without what is left over. */
export function tidied(english: Texts, translated: Texts): Texts {
  return Object.fromEntries(
    Object.keys(english).flatMap((key) => (translated[key] ? [[key, translated[key]]] : [])),
  );
}

/** For a manifest in `zh-hans` or `zh-tw`, the editor falls back on the file for `zh`. */
export function copyManifestForAnyChinese(): void {
  copyFileSync(join(checkout, MANIFEST.chinese), join(checkout, 'package.nls.zh.json'));
}

function fixedPartsOf(text: string): string {
  return [...new Set(text.match(FIXED_PARTS))].sort().join(' ');
}
