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
export class PacedQueue {
  private readonly waiting: (() => void)[] = [];
  private running: Promise<void> | undefined;

  constructor(private readonly onFailure: (error: unknown) => void) {}

  add(job: () => void): void {
    if (this.waiting.push(job) === 1) this.running = ownTurn().then(() => paced(this.drain(), () => true));
  }

  async idle(): Promise<void> {
    await this.running;
  }

  private *drain(): Generator<void, void> {
    for (const job of this.waiting) {
      try {
        job();
      } catch (error) {
        this.onFailure(error);
      }
      yield;
    }
    this.waiting.length = 0;
  }
}
