import { readFileSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runTests, TestRunFailedError } from '@vscode/test-electron';
import { build } from 'esbuild';
import { startBrowserEditor } from '../editor/browser';
import { downloadDesktopEditor } from '../editor/desktop';
import { createProfile, withoutAgents } from '../editor/profile';
import { nodeBundle } from '../lib/bundle';
import { checkout, outFolder } from '../lib/paths';
import { removeFolder, temporaryExample, temporaryFolder } from '../lib/temporary';
import { hostVariables } from './host-variables';
import { rejectAt, testFilesIn, type SuiteRun } from './suite';

type Host = (workspace: string, run: SuiteRun) => Promise<boolean>;

// Inside the checkout, because only code under the extension's folder shares its `vscode` API.
const bundleFolder = join(outFolder, 'editor');
const suiteEntry = join(bundleFolder, 'index.js');

async function bundleTests(): Promise<void> {
  const sources = join(checkout, 'test', 'editor');
  removeFolder(bundleFolder);
  await build({
    ...nodeBundle,
    entryPoints: [join(sources, 'index.ts'), ...testFilesIn('editor')],
    outbase: sources,
    outdir: bundleFolder,
    external: ['vscode', 'mocha'],
  });
}

/** Prints what is appended to `file` until the returned function is called. */
function follow(file: string): () => void {
  let printed = 0;
  const printRest = (): void => {
    const content = readFileSync(file);
    process.stdout.write(content.subarray(printed));
    printed = content.length;
  };
  writeFileSync(file, '');
  const watcher = watch(file, printRest);
  return () => {
    watcher.close();
    printRest();
  };
}

export async function inCodeServer(
  workspace: string,
  run: SuiteRun,
  { extension, entry } = { extension: checkout, entry: suiteEntry },
): Promise<boolean> {
  // Without this switch, recent releases ignore a request to run tests.
  const env = { ...run.env, VSCODE_OPTIONS: 'enable-smoke-test-driver' };
  const { newPage, load, server, close } = await startBrowserEditor({ env, settings: withoutAgents });
  const onServer = (path: string): string =>
    `vscode-remote://${new URL(server.origin).host}${encodeURI(path)}`;
  const runToExit = async (): Promise<boolean> => {
    const page = await newPage();
    let reportExit: (code: number) => void;
    const exitCode = new Promise<number>((resolve) => (reportExit = resolve));
    // The workbench calls these two when it runs extension tests.
    await page.exposeFunction('codeAutomationExit', (code: number) => {
      reportExit(code);
    });
    await page.exposeFunction('codeAutomationLog', (_level: string, parts: unknown[]) => {
      if (process.env.STABLEHAND_VERBOSE) console.log(...parts);
    });
    await load(page, workspace, {
      extensionDevelopmentPath: onServer(extension),
      extensionTestsPath: onServer(entry),
    });
    return (await exitCode) === 0;
  };
  try {
    return await Promise.race([runToExit(), server.ended.then(() => false), rejectAt(run.deadline)]);
  } finally {
    await close();
  }
}

export async function onDesktop(workspace: string, run: SuiteRun): Promise<boolean> {
  const vscodeExecutablePath = await downloadDesktopEditor();
  const finished = runTests({
    vscodeExecutablePath,
    extensionDevelopmentPath: checkout,
    extensionTestsPath: suiteEntry,
    // Set in an editor's terminal, the second variable would make Electron start as plain Node.
    extensionTestsEnv: { ...run.env, ELECTRON_RUN_AS_NODE: undefined },
    launchArgs: [workspace, ...createProfile(temporaryFolder('editor').path, withoutAgents)],
  });
  try {
    await Promise.race([finished, rejectAt(run.deadline)]);
    return true;
  } catch (error) {
    if (error instanceof TestRunFailedError) return false;
    throw error;
  }
}

export async function runHostSuite(host: Host, run: SuiteRun): Promise<boolean> {
  await bundleTests();
  const reportFile = join(temporaryFolder('report').path, 'report.txt');
  const env = { ...run.env, [hostVariables.reportFile]: reportFile, [hostVariables.grep]: run.grep };
  const stopFollowing = follow(reportFile);
  try {
    return await host(temporaryExample().path, { ...run, env });
  } finally {
    stopFollowing();
  }
}
