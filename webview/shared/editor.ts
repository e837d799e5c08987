// A page's line to the editor.
import { config } from '@vscode/l10n';
import type {
  Address,
  CommonContract,
  Contract,
  EditorMessage,
  Input,
  Output,
  PageMessage,
  Result,
  Setup,
} from '../../src/pages/protocol';

interface Stored {
  readonly address: Address;
  readonly drafts: Record<string, unknown>;
}

declare function acquireVsCodeApi(): {
  postMessage(message: PageMessage): void;
  getState(): Stored | undefined;
  setState(state: Stored): void;
};

export const setup = JSON.parse(document.getElementById('setup')?.textContent ?? '{}') as Setup;
if (setup.messages) config({ contents: setup.messages });

const editor = acquireVsCodeApi();
const drafts = editor.getState()?.drafts ?? {};
editor.setState({ address: setup.address, drafts });

/** What the editor keeps for this page while its tab is open, also across a reload of the window. */
export const stored = {
  get: (key: string): unknown => drafts[key],
  set(key: string, value: unknown): void {
    drafts[key] = value;
    editor.setState({ address: setup.address, drafts });
  },
};

const waiting = new Map<number, (result: Result<unknown>) => void>();
let lastId = 0;

export function listen(onState: (state: Result<unknown>) => void): void {
  window.addEventListener('message', ({ data, origin }: MessageEvent<EditorMessage>) => {
    if (origin !== window.origin) return;
    if (data.type === 'state') {
      onState(data.state);
      return;
    }
    waiting.get(data.id)?.(data.result);
    waiting.delete(data.id);
  });
  editor.postMessage({ type: 'ready' });
}

export type Ask<C extends Contract> = <Name extends keyof C['requests'] & string>(
  name: Name,
  input: Input<C, Name>,
) => Promise<Result<Output<C, Name>>>;

/** The function that sends the requests of one contract. */
export function asker<C extends Contract>(): Ask<C> {
  return (name, input) =>
    new Promise((resolve) => {
      waiting.set(++lastId, resolve as (result: Result<unknown>) => void);
      editor.postMessage({ type: 'request', id: lastId, name, input });
    });
}

export const askCommon = asker<CommonContract>();
