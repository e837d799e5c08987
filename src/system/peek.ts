import { closeSync, constants, openSync, readSync } from 'node:fs';

const shared = Buffer.allocUnsafeSlow(128 * 1024);

/**
 * A small file's bytes, valid only until the next call: most files of a search are never copied.
 * Undefined for a large one, and on any failure, which `NodeFiles` can then explain.
 */
export function peek(path: string): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    // A named pipe must not be waited for. Where the flag is missing, it counts as 0.
    descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    const length = readSync(descriptor, shared, 0, shared.length, 0);
    return length < shared.length ? shared.subarray(0, length) : undefined;
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
