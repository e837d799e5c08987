// Large libraries that most runs never need. The build gives each a file of its own, read on first use.
/* eslint-disable @typescript-eslint/no-require-imports -- readers are synchronous, and import() is not */
import type * as Crypto from 'node:crypto';
import type * as Iconv from 'iconv-lite';
import type * as Jsonc from 'jsonc-parser';
import type * as MarkdownIt from 'markdown-it';
import type * as Minimatch from 'minimatch';
import type * as Toml from 'smol-toml';
import type * as StringWidth from 'string-width';
import type * as Yaml from 'yaml';

function once<T>(load: () => T): () => T {
  let loaded: T | undefined;
  return () => (loaded ??= load());
}

export const crypto = once(() => require('node:crypto') as typeof Crypto);
export const iconv = once(() => require('iconv-lite') as typeof Iconv);
export const yaml = once(() => require('yaml') as typeof Yaml);
export const markdownIt = once(() => require('markdown-it') as typeof MarkdownIt.default);
export const stringWidth = once(() => (require('string-width') as typeof StringWidth).default);
export const minimatch = once(() => require('minimatch') as typeof Minimatch);
export const jsonc = once(() => require('jsonc-parser') as typeof Jsonc);
export const toml = once(() => require('smol-toml') as typeof Toml);
