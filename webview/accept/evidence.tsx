import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { valueLabel } from '../../src/guidance/value-label';
import type { Evidence } from '../../src/pages/accept';
import type { Excerpt } from '../../src/pages/protocol';
import { Markdown } from '../shared/markdown/markdown';
import { FileLink } from '../shared/notices';

/** What the agents wrote, with their verdicts. */
export function EvidenceList({ evidence }: { readonly evidence: readonly Evidence[] }): VNode {
  return (
    <div class="boxed">
      {evidence.map(({ title, status, tone, body }) => (
        <Folded key={body.file} excerpt={body} linked>
          {title} {status && <span class={`chip ${tone}`}>{valueLabel(status)}</span>}
        </Folded>
      ))}
    </div>
  );
}

interface FoldedProps {
  readonly excerpt: Excerpt;
  readonly linked?: boolean;
  readonly children: ComponentChildren;
}

/** Rendered only while it is open. */
export function Folded({ excerpt, linked, children }: FoldedProps): VNode {
  const [open, setOpen] = useState(false);
  return (
    <details
      class="folded"
      onToggle={({ currentTarget }) => {
        setOpen(currentTarget.open);
      }}
    >
      <summary>{children}</summary>
      {open && linked && (
        <p>
          <FileLink file={excerpt.file} />
        </p>
      )}
      {open && <Markdown excerpt={excerpt} />}
    </details>
  );
}
