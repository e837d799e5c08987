import type { Place } from '../../workspace/problem';

export interface Line {
  /** Tells it from its neighbours, and chooses its icon. */
  readonly key: string;
  readonly label: string;
  readonly detail?: string;
  readonly needsAttention?: boolean;
  readonly at?: Place;
  readonly url?: string;
  readonly offer?: 'cleanUp' | 'fetch' | 'createDocuments' | 'documentsGate';
  readonly lines?: readonly Line[];
}
