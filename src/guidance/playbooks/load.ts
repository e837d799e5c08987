/* eslint-disable @typescript-eslint/no-require-imports -- prompts are synchronous, and import() is not */
import type * as Texts from './texts';

/** Most runs need no playbook, so the texts are loaded on first use. */
export function texts(): typeof Texts {
  return require('./texts') as typeof Texts;
}
