import { basename, dirname, join } from 'node:path';
import type { Plugin } from 'esbuild';
import { checkout } from './paths';

/** Folders of ours that are large and hold only data, by the name of their file in `libraries/`. */
export const LATE_FOLDERS: Readonly<Record<string, string>> = {
  playbooks: join(checkout, 'src', 'guidance', 'playbooks', 'texts'),
  vocabulary: join(checkout, 'src', 'guidance', 'router', 'vocabulary'),
};

/** Leaves these packages and those folders out of a bundle, which loads each from `libraries/` on first use. */
export function loadLate(packages: readonly string[]): Plugin {
  return {
    name: 'load-late',
    setup(bundler) {
      bundler.onResolve({ filter: RegExp(`^(${packages.join('|')})$`) }, ({ path }) => ({
        path: `./libraries/${path}.js`,
        external: true,
      }));
      for (const [name, folder] of Object.entries(LATE_FOLDERS)) {
        bundler.onResolve({ filter: RegExp(`^\\./${basename(folder)}$`) }, ({ resolveDir }) =>
          resolveDir === dirname(folder) ? { path: `./libraries/${name}.js`, external: true } : undefined,
        );
      }
    },
  };
}

/** Leaves the MCP server out of the command line, so that only `stablehand mcp` reads the SDK. */
export const loadServerLate: Plugin = {
  name: 'load-server-late',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\.\/mcp$/ }, () => ({ path: './mcp.js', external: true }));
  },
};

/** Leaves the programs out of the command line's entry, which loads one of them. */
export const loadProgramsLate: Plugin = {
  name: 'load-programs-late',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/(folder-)?program$/ }, ({ path }) => ({
      path: `${path}.js`,
      external: true,
    }));
  },
};
