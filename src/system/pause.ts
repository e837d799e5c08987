import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Pause } from '../workspace/code-history';

const SLICE_MS = 10;
let sliceStart = 0;

let lastTurn: Promise<void> = Promise.resolve();

/** Waits for a turn of the event loop that no other caller gets. Else several jobs' slices would add up to one block. */
export function ownTurn(): Promise<void> {
  return (lastTurn = lastTurn.then(() => nextTurn()));
}

/** Gives up the thread once a slice of time is used, since every extension shares the editor's one. */
export const pause: Pause = async () => {
  if (performance.now() - sliceStart < SLICE_MS) return;
  await ownTurn();
  sliceStart = performance.now();
};
