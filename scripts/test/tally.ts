import { existsSync, readFileSync, writeFileSync } from 'node:fs';

export interface Tally {
  readonly passed: number;
  readonly failed: number;
}

/** Names the file in which a suite leaves its counts, since each runs in a process of its own. */
export const tallyVariable = 'STABLEHAND_TEST_TALLY';

export function writeTally(tally: Tally): void {
  const file = process.env[tallyVariable];
  if (file) writeFileSync(file, JSON.stringify(tally));
}

/** Undefined when the suite never reached its end. */
export function readTally(file: string): Tally | undefined {
  return existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Tally) : undefined;
}
