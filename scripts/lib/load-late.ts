import type { Plugin } from 'esbuild';

/** Leaves these packages and the playbooks out of a bundle, which loads each from `libraries/` on first use. */
export function loadLate(packages: readonly string[]): Plugin {
  return {
    name: 'load-late',
    setup(bundler) {
      bundler.onResolve({ filter: RegExp(`^(${packages.join('|')})$`) }, ({ path }) => ({
        path: `./libraries/${path}.js`,
        external: true,
      }));
      bundler.onResolve({ filter: /^\.\/texts$/ }, () => ({
        path: './libraries/playbooks.js',
        external: true,
      }));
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
