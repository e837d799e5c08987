// Lists the product's messages, tidies the Chinese files, and prints what is left to translate.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { collectMessages } from './lib/messages';
import { checkout } from './lib/paths';
import { faultsIn, MANIFEST, MESSAGES, readTexts, tidied, type Texts } from './lib/translations';

function write(name: string, texts: Texts): void {
  writeFileSync(join(checkout, name), `${JSON.stringify(texts, undefined, 2)}\n`);
}

write(MESSAGES.english, collectMessages());
for (const { english, chinese } of [MESSAGES, MANIFEST]) {
  const original = readTexts(english);
  const translated = tidied(original, readTexts(chinese));
  write(chinese, translated);
  const faults = faultsIn(original, translated);
  if (faults.length > 0) {
    console.log([chinese, ...faults].join('\n  '));
    process.exitCode = 1;
  }
}
