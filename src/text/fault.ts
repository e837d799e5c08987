export type FaultRule = 'yaml-syntax' | 'repeated-key' | 'yaml-limit' | 'frontmatter' | 'conflict-markers';

/** Something wrong with a text that was read all the same. */
export interface Fault {
  readonly rule: FaultRule;
  readonly offset: number;
  /** Without one, the fault is in the whole line. */
  readonly end?: number;
  readonly message: string;
}
