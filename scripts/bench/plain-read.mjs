// The yardstick: reads every file under the folders and does nothing with it.
// Plain JavaScript, so that no loader's start-up is counted. Usage: plain-read.mjs text|bytes FOLDER...
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const [mode, ...folders] = process.argv.slice(2);
const encoding = mode === 'text' ? 'utf8' : null;
const total = { files: 0, length: 0 };

function readAll(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) readAll(path);
    else if (entry.isFile()) {
      total.files += 1;
      total.length += readFileSync(path, encoding).length;
    }
  }
}

for (const folder of folders) readAll(folder);
console.log(JSON.stringify(total));
