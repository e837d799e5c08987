import type { VNode } from 'preact';
import type { Mark, Progress } from '../../src/guidance/board/columns';
import { Icon } from '../shared/controls';

/** The bar repeats the words, so only they are read out. */
export function Meter({ progress: { done, total, label } }: { readonly progress: Progress }): VNode {
  return (
    <span class="meter">
      <span class="meter-track" aria-hidden="true">
        <span style={{ width: `${(100 * done) / Math.max(total, 1)}%` }} />
      </span>
      <span class="quiet">{label}</span>
    </span>
  );
}

export function Marked({ mark }: { readonly mark: Mark }): VNode {
  return (
    <span class="marked" title={mark.message}>
      <Icon name={mark.severity} />
      <span class="clamped">{mark.message}</span>
    </span>
  );
}
