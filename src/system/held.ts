import { errorCode } from './errors';

/** What Windows reports, also to WSL and over a share, while another program has a file open. */
export const HELD = ['EPERM', 'EACCES', 'EBUSY'];
const PAUSES_MS = [5, 10, 20, 40, 80, 160, 320];

/** Tries a rename or a removal again for a moment: a virus scanner or an indexer soon lets go. */
export function whileHeld(work: () => void): void {
  for (const pause of PAUSES_MS) {
    try {
      work();
      return;
    } catch (error) {
      if (!HELD.includes(errorCode(error) ?? '')) throw error;
    }
    // Blocking, so that nothing else in this process sees a plan half applied.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
  }
  work();
}
