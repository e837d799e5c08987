import { constants } from 'node:os';

const pending = new Set<() => void>();
let listening = false;

function listenForExit(): void {
  listening = true;
  process.once('exit', () => {
    // Newest first, so that a server ends before the folders it writes to are removed.
    for (const cleanUp of [...pending].reverse()) cleanUp();
  });
  // A signal would otherwise end the process without its exit event.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    // Deferred, because tsx kills a script that does not acknowledge the signal at once.
    process.on(signal, () => setImmediate(() => process.exit(128 + constants.signals[signal])));
  }
}

/** Runs `action` once: when the returned function is called, or else when this process ends. */
export function cleanUpAtExit(action: () => void): () => void {
  if (!listening) listenForExit();
  const cleanUp = (): void => {
    if (pending.delete(cleanUp)) action();
  };
  pending.add(cleanUp);
  return cleanUp;
}
