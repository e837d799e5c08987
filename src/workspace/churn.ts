/** How much the project's files have changed lately. */
export interface Churn {
  /** The paths that each recent commit changed, relative to the project folder. None without git. */
  recentChanges(): Promise<string[][]>;
}
