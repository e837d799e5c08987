import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { checkout } from '../lib/paths';

export interface SuiteRun {
  readonly grep: string | undefined;
  /** Variables that the process running the tests must get. */
  readonly env: NodeJS.ProcessEnv;
  /** Aborts when the suite has used up its time. */
  readonly deadline: AbortSignal;
}

/** Resolves to whether the process that ran the tests reported success. */
export type Suite = (run: SuiteRun) => Promise<boolean>;

export function testFilesIn(folderName: string): string[] {
  const folder = join(checkout, 'test', folderName);
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
  const files = names.filter((name) => name.endsWith('.test.ts')).map((name) => join(folder, name));
  if (files.length === 0) throw new Error(`test/${folderName} holds no *.test.ts file.`);
  return files.sort();
}

export async function rejectAt(deadline: AbortSignal): Promise<never> {
  if (!deadline.aborted) await once(deadline, 'abort');
  throw new Error('It ran out of time.');
}
