import '@vscode/codicons/dist/codicon.css';
import './page.css';
import { render, type ComponentType } from 'preact';
import { listen } from './editor';
import { Notice, Toasts } from './notices';

/** Shows a page, again whenever the editor sends a new state. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the one place that trusts the editor's state
export function mount<State>(Page: ComponentType<{ state: State }>): void {
  const root = document.getElementById('page') ?? document.body;
  let last: State | undefined;
  listen((state) => {
    if (state.ok) last = state.value as State;
    // A file that an agent is rewriting may be gone for a moment. The page stays, with what was typed.
    render(
      <>
        {!state.ok && (
          <div class="page-failure">
            <Notice level="error">{state.message}</Notice>
          </div>
        )}
        {last !== undefined && <Page state={last} />}
        <Toasts />
      </>,
      root,
    );
  });
}
