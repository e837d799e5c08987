import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { LATE_FOLDERS, loadLate, loadProgramsLate, loadServerLate } from './load-late';
import { noticesFor } from './notices';
import { buildPages } from './page-bundles';
import { checkout, cliFile } from './paths';
import { removeFolder } from './temporary';
import { copyManifestForAnyChinese } from './translations';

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
const lateLibraries = [
  'iconv-lite',
  'jsonc-parser',
  'markdown-it',
  'minimatch',
  'simple-git',
  'smol-toml',
  'string-width',
  'yaml',
];

/** The main file of this one hides its imports from the bundler. */
const libraryEntries: Readonly<Record<string, string>> = { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' };

const loadLibrariesLate = loadLate(lateLibraries);

/**
 * js-yaml starts its state object with a spread. V8 then gives each state a shape of its own, and parsing
 * many small files takes twice as long. A first key, which the literal sets again later, keeps one shape.
 */
const steadyYamlState: Plugin = {
  name: 'steady-yaml-state',
  setup(bundler) {
    bundler.onLoad({ filter: /js-yaml\.mjs$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8');
      const contents = source.replace(
        /(const state = \{)(\s+\.\.\.DEFAULT_PARSER_OPTIONS)/,
        '$1 depth: 0,$2',
      );
      if (contents === source) throw new Error('js-yaml has changed. Run the benchmark without this plugin.');
      return { contents };
    });
  },
};

/** The SDK's JSON Schema validator is large, and only checks forms, which we never ask for. */
const withoutAjv: Plugin = {
  name: 'without-ajv',
  setup(bundler) {
    bundler.onLoad({ filter: /[\\/]validation[\\/]ajv-provider\.js$/ }, () => ({
      contents: `export class AjvJsonSchemaValidator {
        getValidator() { throw new Error('This build has no JSON Schema validator.'); }
      }`,
    }));
  },
};

/** Each of a hundred modules would otherwise ask the editor for its API, and copy it property by property. */
const oneEditorImport: Plugin = {
  name: 'one-editor-import',
  setup(bundler) {
    const shared = 'shared-api';
    bundler.onResolve({ filter: /^vscode$/ }, ({ path, namespace }) =>
      namespace === shared ? { path, external: true } : { path, namespace: shared },
    );
    bundler.onLoad({ filter: /^/, namespace: shared }, () => ({ contents: "export * from 'vscode';" }));
  },
};

const productBundle = {
  ...nodeBundle,
  minify: true,
  metafile: true,
  supported: { 'dynamic-import': false },
} satisfies BuildOptions;

export async function buildProduct(): Promise<void> {
  // The names of shared chunks change with their content, and old ones would be packed.
  removeFolder(join(checkout, 'dist', 'pages'));
  const results = await Promise.all([
    buildPages(),
    build({
      ...productBundle,
      entryPoints: Object.entries(LATE_FOLDERS).map(([out, folder]) => ({
        in: join(folder, 'index.ts'),
        out,
      })),
      outdir: join(checkout, 'dist', 'libraries'),
    }),
    build({
      ...productBundle,
      entryPoints: lateLibraries.map((name) => ({
        in: require.resolve(libraryEntries[name] ?? name),
        out: name,
      })),
      outdir: join(checkout, 'dist', 'libraries'),
    }),
    build({
      ...productBundle,
      plugins: [loadLibrariesLate, steadyYamlState, oneEditorImport],
      entryPoints: { editor: 'src/extension.ts', extension: 'src/editor/start.ts' },
      outdir: join(checkout, 'dist'),
    }),
    build({
      ...productBundle,
      plugins: [loadProgramsLate],
      entryPoints: ['src/cli/main.ts'],
      outfile: cliFile,
      banner: { js: '#!/usr/bin/env node' },
    }),
    build({
      ...productBundle,
      plugins: [loadLibrariesLate, loadServerLate, steadyYamlState],
      entryPoints: ['src/cli/program.ts', 'src/cli/folder-program.ts'],
      outdir: join(checkout, 'dist'),
    }),
    build({
      ...productBundle,
      plugins: [loadLibrariesLate, steadyYamlState, withoutAjv],
      entryPoints: { mcp: 'src/mcp/index.ts', launcher: 'src/editor/launcher/start.ts' },
      outdir: join(checkout, 'dist'),
    }),
  ]);
  chmodSync(cliFile, 0o755);
  const bundles = results.flat().flatMap(({ metafile }) => metafile ?? []);
  writeFileSync(join(checkout, 'dist', 'THIRD-PARTY-NOTICES.txt'), noticesFor(bundles));
  copyManifestForAnyChinese();
}
