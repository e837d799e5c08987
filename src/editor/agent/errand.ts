export interface Errand {
  /** The project's folder on disk, where the agent starts. It need not hold a root. */
  readonly folder: string;
  /** What to call the work, in messages and on the terminal. */
  readonly name: string;
  readonly prompt: string;
}
