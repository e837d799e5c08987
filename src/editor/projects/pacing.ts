import { ownTurn } from '../../system/pause';

const SLICE_MS = 10;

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
    await ownTurn();
    if (!isWanted()) return;
    sliceStart = performance.now();
  }
}

/** Takes jobs that come in bursts, and runs them in order and in slices. */
export function pacedQueue(onFailure: (error: unknown) => void): (job: () => void) => void {
  const waiting: (() => void)[] = [];
  function* drain(): Generator<void, void> {
    for (const job of waiting) {
      try {
        job();
      } catch (error) {
        onFailure(error);
      }
      yield;
    }
    waiting.length = 0;
  }
  return (job) => {
    if (waiting.push(job) === 1) void ownTurn().then(() => paced(drain(), () => true));
  };
}
