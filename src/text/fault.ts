import { t } from '@vscode/l10n';

export type FaultRule = 'yaml-syntax' | 'repeated-key' | 'yaml-limit' | 'frontmatter' | 'conflict-markers';

/** Something wrong with a text that was read all the same. */
export interface Fault {
  readonly rule: FaultRule;
  readonly offset: number;
  /** Without one, the fault is in the whole line. */
  readonly end?: number;
  readonly message: string;
}

/** Stands at the first problem of a flood that is not listed. */
export function moreProblems(listed: number): string {
  return t('Problems of this kind go on from here. Only the first {0} in a document are listed.', listed);
}
