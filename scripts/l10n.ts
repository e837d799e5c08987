import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { bundleFile, collectMessages } from './lib/messages';

mkdirSync(dirname(bundleFile), { recursive: true });
writeFileSync(bundleFile, `${JSON.stringify(collectMessages(), undefined, 2)}\n`);
