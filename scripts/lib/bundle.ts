import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import { checkout, cliFile } from './paths';

export const nodeBundle = {
  absWorkingDir: checkout,
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  logLevel: 'warning',
  // For the debugger; the ignore files keep the maps out of both packages.
  sourcemap: true,
} satisfies BuildOptions;

export async function buildProduct(): Promise<void> {
  await Promise.all([
    build({
      ...nodeBundle,
      minify: true,
      entryPoints: ['src/extension.ts'],
      outfile: join(checkout, 'dist', 'extension.js'),
      external: ['vscode'],
    }),
    build({
      ...nodeBundle,
      minify: true,
      entryPoints: ['src/cli/main.ts'],
      outfile: cliFile,
      banner: { js: '#!/usr/bin/env node' },
    }),
  ]);
  chmodSync(cliFile, 0o755);
}
