// A process that edits and moves files in FOLDER, and is killed just before the rename to a path that ends in NAME.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { NodeFiles } from '../../../src/system/node-files';
import { NodeWriter } from '../../../src/system/node-writer';
import { insertAt } from '../../../src/text/edits';
import { editFile, moveFile, planOf } from '../../../src/workspace/plan';
import { Project } from '../../../src/workspace/project';

const [folder = '', fatal = ''] = process.argv.slice(2);
const rename = fs.renameSync;
fs.renameSync = (from, to) => {
  if (String(to).endsWith(fatal)) process.kill(process.pid, 'SIGKILL');
  rename(from, to);
};
syncBuiltinESMExports();

void new Project(new NodeFiles(folder), new NodeWriter(folder)).perform((snapshot) =>
  planOf({ title: 'Move' }, [
    editFile(snapshot.source('old/a.md'), [insertAt(0, 'edited ')], 'edit'),
    moveFile(snapshot, 'old', 'new'),
    moveFile(snapshot, 'docs/b.png', 'x/y/last.png'),
  ]),
);
