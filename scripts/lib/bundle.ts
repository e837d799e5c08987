import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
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

/** Loaded on first use, from files of their own: merely parsing them would slow every start. */
const lateLibraries = ['iconv-lite', 'markdown-it', 'simple-git', 'string-width', 'yaml'];

const loadLibrariesLate: Plugin = {
  name: 'late-libraries',
  setup(bundler) {
    bundler.onResolve({ filter: RegExp(`^(${lateLibraries.join('|')})$`) }, ({ path }) => ({
      path: `./libraries/${path}.js`,
      external: true,
    }));
  },
};

const productBundle = {
  ...nodeBundle,
  minify: true,
  supported: {
    // js-yaml copies its state with a spread, which leaves V8 no fast path: parsing then takes twice as long.
    'object-rest-spread': false,
    'dynamic-import': false,
  },
} satisfies BuildOptions;

export async function buildProduct(): Promise<void> {
  await Promise.all([
    build({
      ...productBundle,
      entryPoints: lateLibraries.map((name) => ({ in: require.resolve(name), out: name })),
      outdir: join(checkout, 'dist', 'libraries'),
    }),
    build({
      ...productBundle,
      plugins: [loadLibrariesLate],
      entryPoints: ['src/extension.ts'],
      outfile: join(checkout, 'dist', 'extension.js'),
      external: ['vscode'],
    }),
    build({
      ...productBundle,
      plugins: [loadLibrariesLate],
      entryPoints: ['src/cli/main.ts'],
      outfile: cliFile,
      banner: { js: '#!/usr/bin/env node' },
    }),
  ]);
  chmodSync(cliFile, 0o755);
}
