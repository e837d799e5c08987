// What the benchmark and its half in the extension host say to each other.

/** The environment variable that holds the `HostTask`, as JSON. */
export const TASK_VARIABLE = 'STABLEHAND_BENCH';

export const BRANCHES = { first: 'first', second: 'second' } as const;
/** On the second branch, titles start with this. */
export const SWITCH_MARK = 'Switched';

export interface HostTask {
  readonly root: string;
  readonly storage: string;
  /** What the command line counts: all items, and those whose titles the second branch marks. */
  readonly items: number;
  readonly markedItems: number;
  /** Receives the `HostFigures`, or the text of a failure. */
  readonly resultFile: string;
}

export interface Block {
  readonly ms: number;
  /** The most processor time that the thread spent in one block. Null where Node cannot tell. */
  readonly processorMs: number | null;
}

export interface HostFigures {
  /** Loading the code, and `activate`. */
  readonly activationMs: number;
  readonly filledTreeMs: number;
  readonly checkedMs: number;
  readonly loading: Block;
  readonly addedBytes: number;
  readonly changeInViewMs: readonly number[];
  readonly changeOutOfViewMs: readonly number[];
  readonly switching: Block;
}
