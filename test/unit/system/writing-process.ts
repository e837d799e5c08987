// A second Stablehand process: `FOLDER die` is killed between two files, `FOLDER count N` writes N tally marks.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { NodeFiles } from '../../../src/system/node-files';
import { NodeWriter } from '../../../src/system/node-writer';
import { insertAt } from '../../../src/text/edits';
import { editFile, planOf } from '../../../src/workspace/plan';
import { Project } from '../../../src/workspace/project';
import { planned, replacing } from '../workspace/support';

const [folder = '', job, times] = process.argv.slice(2);
const project = new Project(new NodeFiles(folder), new NodeWriter(folder));

async function die(): Promise<void> {
  const rename = fs.renameSync;
  fs.renameSync = (from, to) => {
    if (String(to).endsWith('last.md')) process.kill(process.pid, 'SIGKILL');
    rename(from, to);
  };
  syncBuiltinESMExports();
  await project.perform(replacing('old', 'new', ['a.md', 'b.md'], ['x/c.md', 'x/last.md']));
}

async function count(): Promise<void> {
  for (let done = 0; done < Number(times); done++) {
    const outcome = await project.perform((snapshot) =>
      planOf(
        { title: 'Count' },
        ['a.md', 'b.md'].map((path) => editFile(snapshot.source(path), [insertAt(0, '1')], 'count')),
      ),
    );
    planned(outcome);
  }
}

if (job === 'die') void die();
else {
  process.once('message', () => {
    process.disconnect();
    void count();
  });
  process.send?.('ready');
}
