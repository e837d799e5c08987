import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build, type BuildOptions, type BuildResult } from 'esbuild';
import { loadLate } from './load-late';
import { checkout } from './paths';

/** Only a page with a diagram, or with code, loads these. */
const lateLibraries = ['mermaid', 'highlight.js/lib/common'];

const browserBundle = {
  absWorkingDir: checkout,
  bundle: true,
  minify: true,
  metafile: true,
  format: 'esm',
  // The Chromium of VS Code 1.100.
  target: 'chrome132',
  logLevel: 'warning',
} satisfies BuildOptions;

/** Each `webview/NAME/main.tsx` becomes `dist/pages/NAME.js` and `NAME.css`. */
export function buildPages(): Promise<BuildResult[]> {
  const outdir = join(checkout, 'dist', 'pages');
  const entryPoints = readdirSync(join(checkout, 'webview'))
    .map((name) => ({ in: join(checkout, 'webview', name, 'main.tsx'), out: name }))
    .filter((entry) => existsSync(entry.in));
  return Promise.all([
    build({
      ...browserBundle,
      entryPoints,
      outdir,
      // The pages share Preact, the controls and the Markdown renderer.
      splitting: true,
      plugins: [loadLate(lateLibraries)],
      loader: { '.ttf': 'file' },
    }),
    build({
      ...browserBundle,
      entryPoints: lateLibraries.map((name) => ({ in: name, out: name })),
      outdir: join(outdir, 'libraries'),
    }),
  ]);
}
