import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Pause } from '../workspace/code-history';

const SLICE_MS = 10;
let sliceStart = 0;

/** Gives up the thread once a slice of time is used, since every extension shares the editor's one. */
export const pause: Pause = async () => {
  if (performance.now() - sliceStart < SLICE_MS) return;
  await nextTurn();
  sliceStart = performance.now();
};
