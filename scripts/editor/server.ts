import { spawn, type ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { cleanUpAtExit } from '../lib/cleanup';
import { runProgram } from '../lib/programs';
import { temporaryFolder } from '../lib/temporary';
import { ensureEditor } from './install';
import { createProfile, environmentOutsideEditor, registerEmptyLanguagePack, type Settings } from './profile';

export interface ServerOptions {
  /** The folder or `.code-workspace` file that the server's address opens. */
  readonly open?: string;
  readonly vsix?: string;
  readonly settings?: Settings;
  /** A display language such as `zh-cn`. Extensions follow it; the editor's own text stays English. */
  readonly locale?: string;
  /** Unless this is set, every folder is trusted. */
  readonly workspaceTrust?: boolean;
  /** Reaches the extension host. */
  readonly env?: NodeJS.ProcessEnv;
}

export interface Server {
  readonly origin: string;
  readonly password: string;
  /** Resolves, with all that the server printed, when it has ended. */
  readonly ended: Promise<string>;
  readonly stop: () => void;
}

const startLimitMs = 60_000;
const serveArguments = [
  '--bind-addr=127.0.0.1:0',
  // The editor has a terminal, so even a test server must not be open to the machine's other users.
  '--auth=password',
  '--disable-proxy',
  '--disable-telemetry',
  '--disable-update-check',
  '--disable-getting-started-override',
  '--ignore-last-opened',
];

function endProcessGroup({ pid }: ChildProcess): void {
  try {
    if (pid !== undefined) process.kill(-pid, 'SIGKILL');
  } catch (error) {
    const alreadyEnded = (error as NodeJS.ErrnoException).code === 'ESRCH';
    if (!alreadyEnded) throw error;
  }
}

function waitUntilListening(child: ChildProcess): Promise<Pick<Server, 'origin' | 'ended'>> {
  let output = '';
  const ended = new Promise<string>((resolve) => {
    child.once('exit', () => {
      resolve(output);
    });
  });
  return new Promise((resolve, reject) => {
    const giveUp = (): void => {
      reject(new Error(`code-server did not start:\n${output}`));
    };
    const read = (chunk: Buffer): void => {
      output += chunk.toString();
      const origin = /listening on (http:\/\/[\d.]+:\d+)\//.exec(output)?.[1];
      if (origin) resolve({ origin, ended });
    };
    child.stdout?.on('data', read);
    child.stderr?.on('data', read);
    child.once('error', reject).once('exit', giveUp);
    setTimeout(giveUp, startLimitMs).unref();
  });
}

/** Starts code-server on 127.0.0.1 with a home folder and a profile that last as long as it does. */
export async function startServer(options: ServerOptions): Promise<Server> {
  const { node, entry } = ensureEditor();
  const home = temporaryFolder('editor');
  const password = randomBytes(12).toString('hex');
  const env = {
    ...environmentOutsideEditor(),
    HOME: home.path,
    XDG_CONFIG_HOME: home.path,
    XDG_DATA_HOME: home.path,
    EXTENSIONS_GALLERY: '{}',
    PASSWORD: password,
    ...options.env,
  };
  const args = [entry, '--config=/dev/null', ...createProfile(home.path, options.settings)];
  if (options.vsix) runProgram(node, [...args, `--install-extension=${options.vsix}`], { env });

  args.push(...serveArguments);
  if (options.locale) {
    registerEmptyLanguagePack(home.path, options.locale);
    args.push(`--locale=${options.locale}`);
  }
  if (!options.workspaceTrust) args.push('--disable-workspace-trust');
  if (options.open) args.push(options.open);

  // Detached, it leads a process group, through which its extension hosts and watchers end with it.
  const child = spawn(node, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const stop = cleanUpAtExit(() => {
    endProcessGroup(child);
    home.remove();
  });
  try {
    return { ...(await waitUntilListening(child)), password, stop };
  } catch (error) {
    stop();
    throw error;
  }
}
