import { statSync } from 'node:fs';
import { buildProduct } from './lib/bundle';
import { vsixFile } from './lib/paths';
import { runScript } from './lib/script';
import { packageExtension } from './lib/vsix';

runScript(async () => {
  await buildProduct();
  packageExtension();
  console.log(`Packaged ${vsixFile} (${Math.round(statSync(vsixFile).size / 1024)} KiB)`);
});
