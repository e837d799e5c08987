import { isMarkdown } from '../../src/workspace/files';
import type { Case } from './mutate';
import { checkMarkdown, checkYaml } from './text-targets';
import { checkLists, checkUnit } from './work-targets';

export interface Target {
  readonly name: string;
  /** Which documents it starts from. */
  readonly takes: (path: string) => boolean;
  /** Throws if a property does not hold. */
  readonly check: (input: Case) => void;
}

const inRoot = (path: string): boolean => /^(?:\.?codestable|easysdd)\/.*\.(?:md|ya?ml)$/.test(path);

export const TARGETS: readonly Target[] = [
  { name: 'yaml', takes: inRoot, check: checkYaml },
  { name: 'markdown', takes: isMarkdown, check: checkMarkdown },
  { name: 'lists', takes: (path) => inRoot(path) && /checklist\.|\/roadmap\//.test(path), check: checkLists },
  { name: 'units', takes: inRoot, check: checkUnit },
];
