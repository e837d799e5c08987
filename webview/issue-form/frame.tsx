import './form.css';
import type { ComponentChildren, VNode } from 'preact';
import { Refusal } from '../shared/notices';

interface FrameProps {
  readonly eyebrow: ComponentChildren;
  readonly title: string;
  readonly refusal: string | undefined;
  readonly actions: ComponentChildren;
  readonly children: ComponentChildren;
}

/** A refusal stands by the buttons, so it is seen wherever the page is scrolled to. */
export function Frame({ eyebrow, title, refusal, actions, children }: FrameProps): VNode {
  return (
    <>
      <main class="page stack">
        <header>
          <p class="eyebrow">{eyebrow}</p>
          <h1>{title}</h1>
        </header>
        {children}
      </main>
      <footer class="action-bar form-actions">
        <Refusal message={refusal} />
        {actions}
      </footer>
    </>
  );
}
