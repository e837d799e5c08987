import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { Block } from '../../../scripts/bench/host-contract';

const WAIT_LIMIT_MS = 60_000;
const QUIET = { forMs: 500, busyShare: 0.15 };

/** Node 20 has no such call. */
function threadMs(): number {
  const usage = (process as { threadCpuUsage?: () => NodeJS.CpuUsage }).threadCpuUsage?.();
  return usage ? (usage.user + usage.system) / 1000 : NaN;
}

/** Until the returned function is called, notes the longest gap in a timer that is due every millisecond. */
export function watchBlocks(): () => Block {
  let last = { ms: performance.now(), processorMs: threadMs() };
  const longest = { ms: 0, processorMs: 0 };
  const tick = (): void => {
    const now = { ms: performance.now(), processorMs: threadMs() };
    longest.ms = Math.max(longest.ms, now.ms - last.ms);
    longest.processorMs = Math.max(longest.processorMs, now.processorMs - last.processorMs);
    last = now;
  };
  const timer = setInterval(tick, 1);
  return () => {
    clearInterval(timer);
    tick();
    return longest;
  };
}

/** What stays after a collection: the heap, and the buffers outside it. */
export async function heldBytes(): Promise<number> {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  collect();
  // Buffers are freed a little later.
  await sleep(50);
  collect();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** Resolves with the first moment at which `holds` was seen to be true. */
export async function until(what: string, holds: () => boolean, everyMs = 1): Promise<number> {
  const start = performance.now();
  while (!holds()) {
    if (performance.now() - start > WAIT_LIMIT_MS) throw new Error(`Waited in vain for ${what}.`);
    await sleep(everyMs);
  }
  return performance.now();
}

/** Resolves once the host has had next to nothing to do for a while. */
export async function untilQuiet(): Promise<void> {
  for (let waited = 0; waited < WAIT_LIMIT_MS; waited += QUIET.forMs) {
    const before = performance.eventLoopUtilization();
    await sleep(QUIET.forMs);
    if (performance.eventLoopUtilization(before).utilization < QUIET.busyShare) return;
  }
  throw new Error('The extension host never came to rest.');
}
