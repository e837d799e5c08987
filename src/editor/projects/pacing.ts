import { setImmediate as nextTurn } from 'node:timers/promises';

const SLICE_MS = 15;

/** Runs a long job in slices, because every extension shares the host's one thread. */
export async function paced<T>(
  job: Iterable<T>,
  isWanted: () => boolean,
  each?: (value: T) => void,
): Promise<void> {
  let sliceStart = performance.now();
  for (const value of job) {
    each?.(value);
    if (performance.now() - sliceStart < SLICE_MS) continue;
    await nextTurn();
    if (!isWanted()) return;
    sliceStart = performance.now();
  }
}
