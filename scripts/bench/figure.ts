/** One cell of the table. */
export interface Figure {
  readonly label: string;
  readonly value: number;
  readonly unit: 'ms' | 'MB';
  /** The yardstick's time. With one, the target is a multiple of it. */
  readonly against?: number;
  readonly target?: number;
  /** Set for what should grow no faster than the project. */
  readonly grows?: boolean;
}

export function median(samples: readonly number[]): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}
