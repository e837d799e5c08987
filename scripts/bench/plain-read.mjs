// The yardstick: reads every file under a folder as text, and does nothing with it.
// Plain JavaScript, so that no loader's start-up is counted. Usage: plain-read.mjs FOLDER
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const total = { files: 0, length: 0 };

function readAll(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) readAll(path);
    else if (entry.isFile()) {
      total.files += 1;
      total.length += readFileSync(path, 'utf8').length;
    }
  }
}

readAll(process.argv[2]);
console.log(JSON.stringify(total));
