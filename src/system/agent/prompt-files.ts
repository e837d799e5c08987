import { randomBytes } from 'node:crypto';
import { lstatSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { t } from '@vscode/l10n';
import { FileError } from '../../workspace/files';
import { NodeWriter, SCRATCH_FOLDER } from '../node-writer';

const PROMPTS = `${SCRATCH_FOLDER}/prompts`;
const OWN_NAME = /^\d{8}-\d{6}-[\da-f]{6}\.md$/;
/** An agent may read its prompt again late in a session, so the last ones stay. */
export const KEPT_PROMPTS = 30;

/** Gives the new file's path in the project: ASCII, and made of no text of the workspace. */
export function writePromptFile(project: string, prompt: string): Promise<string> {
  // Taking the lock makes the scratch folder, and refuses one that is a link.
  return new NodeWriter(project).withLock(() => {
    const folder = join(project, PROMPTS);
    if (lstatSync(folder, { throwIfNoEntry: false })?.isDirectory() === false)
      throw new FileError(PROMPTS, t('it is a file or a link, and must be a folder. Remove it.'));
    mkdirSync(folder, { recursive: true });
    prune(folder);

    const time = new Date().toISOString().slice(0, 19).replace(/[-:]/g, '').replace('T', '-');
    const name = `${time}-${randomBytes(3).toString('hex')}.md`;
    writeFileSync(join(folder, name), prompt, { flag: 'wx' });
    return Promise.resolve(`${PROMPTS}/${name}`);
  });
}

/** Makes room for one more. */
function prune(folder: string): void {
  const newestFirst = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && OWN_NAME.test(entry.name))
    .map(({ name }) => join(folder, name))
    .map((path) => ({ path, time: lstatSync(path).mtimeMs }))
    .sort((a, b) => b.time - a.time);
  for (const { path } of newestFirst.slice(KEPT_PROMPTS - 1)) rmSync(path, { force: true });
}
