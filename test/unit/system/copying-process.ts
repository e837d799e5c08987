// Applies a plan to FOLDER/live, and before each change to the disk copies what a kill would leave to FOLDER/N.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { NodeFiles } from '../../../src/system/node-files';
import { NodeWriter } from '../../../src/system/node-writer';
import { Project } from '../../../src/workspace/project';
import { everyKindOfChange, interfering } from './failing-disk';

const [folder = ''] = process.argv.slice(2);
const live = join(folder, 'live');
let count = 0;

void interfering(
  () => {
    cpSync(live, join(folder, String(count++)), { recursive: true });
  },
  () => new Project(new NodeFiles(live), new NodeWriter(live)).perform(everyKindOfChange),
);
