// Node's own compile cache is new in 22, and is a setting of the whole process, which other extensions share.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { Script } from 'node:vm';

const SEAL_LENGTH = 32;

export interface Compiled {
  readonly exports: unknown;
  /** False if the cache was missing, damaged, or made for other code or another V8. */
  readonly wasCached: boolean;
  /** Keeps what has been compiled so far, unless the cache was good. */
  readonly save: () => Promise<void>;
}

type Wrapper = (module: { exports: unknown }, require: NodeJS.Require, folder: string) => void;

/** Runs a CommonJS bundle, with V8's compiled form of it from `cacheFile` where that is possible. */
export function loadCompiled(bundle: string, cacheFile: string): Compiled {
  const source = readFileSync(bundle);
  const cachedData = unsealed(cacheFile, source);
  const wrapped = `(function (module, require, __dirname) {${source.toString()}\n})`;
  const script = new Script(wrapped, { filename: bundle, cachedData });
  const module = { exports: {} };
  (script.runInThisContext() as Wrapper)(module, createRequire(bundle), dirname(bundle));

  const wasCached = script.cachedDataRejected === false;
  const save = wasCached
    ? () => Promise.resolve()
    : () => write(cacheFile, source, script.createCachedData());
  return { exports: module.exports, wasCached, save };
}

/** V8 compares only the length of the source, and may crash on damaged data. */
function sealOf(source: Buffer, data: Buffer): Buffer {
  return createHash('sha256').update(process.arch).update(source).update(data).digest();
}

function unsealed(cacheFile: string, source: Buffer): Buffer | undefined {
  try {
    const stored = readFileSync(cacheFile);
    const data = stored.subarray(SEAL_LENGTH);
    return sealOf(source, data).equals(stored.subarray(0, SEAL_LENGTH)) ? data : undefined;
  } catch {
    return undefined;
  }
}

async function write(cacheFile: string, source: Buffer, data: Buffer): Promise<void> {
  // Several windows may start together.
  const draft = `${cacheFile}.${process.pid}`;
  await mkdir(dirname(cacheFile), { recursive: true });
  try {
    await writeFile(draft, [sealOf(source, data), data]);
    await rename(draft, cacheFile);
  } finally {
    await rm(draft, { force: true });
  }
}
