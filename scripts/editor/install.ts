import { existsSync, mkdirSync, readdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { runProgram } from '../lib/programs';
import { removeFolder } from '../lib/temporary';
import { assembleEditor } from './assemble';
import { chosenRelease, editorCache, type Release } from './release';
import { ensureBuildTools } from './system-packages';

/** code-server runs as `node entry ...`. */
export interface Editor {
  readonly node: string;
  readonly entry: string;
}

function editorIn(folder: string): Editor {
  return { node: join(folder, 'node/bin/node'), entry: join(folder, 'server/out/node/entry.js') };
}

function removeAbandonedInstalls(cache: string): void {
  for (const name of readdirSync(cache)) {
    const owner = /^partial-(\d+)$/.exec(name)?.[1];
    if (owner === undefined) continue;
    // A folder under this process's own id was left by an earlier holder of that id.
    if (Number(owner) === process.pid || !existsSync(`/proc/${owner}`)) removeFolder(join(cache, name));
  }
}

/** The folder gets its final name only once the editor in it runs, so half an install is never used. */
function install(release: Release, cache: string, target: string): void {
  ensureBuildTools();
  console.log(`Installing code-server ${release.codeServer} into ${cache} (once, a minute or two)...`);
  mkdirSync(cache, { recursive: true });
  removeAbandonedInstalls(cache);
  const partial = join(cache, `partial-${process.pid}`);
  try {
    assembleEditor(release, partial);
    const { node, entry } = editorIn(partial);
    runProgram(node, [entry, '--config=/dev/null', '--version'], { env: { HOME: join(partial, 'home') } });
    renameSync(partial, target);
  } catch (error) {
    const installedMeanwhile = existsSync(target);
    if (!installedMeanwhile) throw error;
  } finally {
    removeFolder(partial);
  }
}

export function ensureEditor(): Editor {
  if (process.platform !== 'linux') throw new Error('code-server can be set up on Linux only.');
  const release = chosenRelease();
  const cache = editorCache();
  const folder = join(cache, `code-server-${release.codeServer}`);
  if (!existsSync(folder)) install(release, cache, folder);
  return editorIn(folder);
}
