import { join, resolve } from 'node:path';

export const checkout = resolve(__dirname, '..', '..');
export const examplesFolder = join(checkout, 'examples');
export const outFolder = join(checkout, 'out');
export const cliFile = join(checkout, 'dist', 'cli.js');
export const vsixFile = join(checkout, 'stablehand.vsix');
