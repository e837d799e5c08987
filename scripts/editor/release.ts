import { homedir } from 'node:os';
import { join } from 'node:path';

export interface Release {
  readonly codeServer: string;
  /** The Node that this code-server requires, whatever the project itself runs on. */
  readonly node: string;
  readonly desktop: string;
}

const latest: Release = { codeServer: '4.139.1', node: '24.23.0', desktop: '1.139.1' };
/** The oldest editor that `engines.vscode` admits. */
const min: Release = { codeServer: '4.100.3', node: '20.20.2', desktop: '1.100.3' };

export function chosenRelease(): Release {
  const choice = process.env.STABLEHAND_EDITOR;
  if (!choice || choice === 'latest') return latest;
  if (choice === 'min') return min;
  throw new Error(`STABLEHAND_EDITOR is "${choice}"; it must be "latest" or "min".`);
}

/** Outside the checkout, so that all clones share one copy of each editor. */
export function editorCache(): string {
  return join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'stablehand');
}
