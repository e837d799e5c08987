// The benchmark's half in the extension host. It is both the extension's entry and its "tests".
import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { inspect, promisify } from 'node:util';
import * as vscode from 'vscode';
import { BRANCHES, SWITCH_MARK, TASK_VARIABLE } from '../../../scripts/bench/host-contract';
import type { Block, HostFigures, HostTask } from '../../../scripts/bench/host-contract';
import { planted } from '../../../scripts/bench/planted';
import type * as Product from '../../../src/extension';
import { heldBytes, until, untilQuiet, watchBlocks } from './meters';
import { collectLensProviders, plantedRow, timeChanges } from './one-change';

const task = JSON.parse(process.env[TASK_VARIABLE] ?? '') as HostTask;
const moments = { start: NaN, activated: NaN };
let stopWatchingLoad: (() => Block) | undefined;

export function activate(context: vscode.ExtensionContext): Product.Parts {
  // Each round has a new profile, and this storage outlasts them as a user's would.
  const storage = { globalStorageUri: { value: vscode.Uri.file(task.storage) } };
  moments.start = performance.now();
  const product = createRequire(__filename)('./dist/extension.js') as typeof Product;
  const parts = product.activate(Object.create(context, storage));
  moments.activated = performance.now();
  stopWatchingLoad = watchBlocks();
  return parts;
}

export async function run(): Promise<void> {
  try {
    writeFileSync(task.resultFile, JSON.stringify(await measure()));
  } catch (error) {
    writeFileSync(task.resultFile, inspect(error));
    throw error;
  }
}

async function measure(): Promise<HostFigures> {
  const extension = vscode.extensions.getExtension<Product.Parts>('stablehand.stablehand')!;
  const checklist = vscode.Uri.file(join(task.root, planted.checklist));
  const lensProviders = collectLensProviders();
  // The editor's own start is still under way.
  for (let spell = 0; spell < 6; spell++) await untilQuiet();
  const heldBefore = await heldBytes();
  if (extension.isActive) throw new Error('The extension was active before the measuring began.');

  const parts = await extension.activate();
  const { projects, checker } = parts;
  await until('the items', () => projects.all.some(({ loaded }) => loaded));
  const filledAt = await until('the planted row', () => plantedRow(parts) !== undefined);
  if (projects.targets.length !== task.items)
    throw new Error(`It read ${projects.targets.length} of ${task.items} items.`);
  await vscode.commands.executeCommand('stablehand.work.focus');
  await checker.settled();
  const checkedAt = await until('the problems', () => vscode.languages.getDiagnostics(checklist).length > 0);
  await untilQuiet();
  const loading = stopWatchingLoad!();
  const addedBytes = (await heldBytes()) - heldBefore;

  const changeOutOfViewMs = await timeChanges(parts, checklist, lensProviders);
  await vscode.window.showTextDocument(checklist);
  for (let spell = 0; spell < 3; spell++) await untilQuiet();
  const changeInViewMs = await timeChanges(parts, checklist, lensProviders);

  return {
    activationMs: moments.activated - moments.start,
    filledTreeMs: filledAt - moments.start,
    checkedMs: checkedAt - moments.start,
    loading,
    addedBytes,
    changeInViewMs,
    changeOutOfViewMs,
    switching: await switchBranch(parts),
  };
}

async function switchBranch({ projects, checker }: Product.Parts): Promise<Block> {
  const marked = (): number => projects.targets.filter(({ item }) => item.title.includes(SWITCH_MARK)).length;
  await untilQuiet();
  const switched = promisify(execFile)('git', ['switch', BRANCHES.second], { cwd: task.root });
  // Only now, since starting a process is a block of its own.
  const stopWatching = watchBlocks();
  await switched;
  await until('the titles of the second branch', () => marked() === task.markedItems, 200);
  await checker.settled();
  await untilQuiet();
  return stopWatching();
}
