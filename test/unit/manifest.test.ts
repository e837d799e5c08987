import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { collectMessages, messagesIn } from '../../scripts/lib/messages';
import { checkout } from '../../scripts/lib/paths';
import { MESSAGES, readTexts } from '../../scripts/lib/translations';

const read = (name: string) => readFileSync(join(checkout, name), 'utf8');

describe('the package', () => {
  it('has a text for each key of the manifest, and no other', () => {
    const used = new Set(Array.from(read('package.json').matchAll(/"%([\w.]+)%"/g), ([, key]) => key));
    assert.deepEqual(new Set(Object.keys(JSON.parse(read('package.nls.json')))), used);
  });

  it('lists every message in the l10n bundle (npm run l10n)', () => {
    assert.deepEqual(readTexts(MESSAGES.english), collectMessages());
  });

  it('refuses a message that is put together at run time', () => {
    assert.throws(() => messagesIn('a.ts', '\nt(`Hello ${name}`)'), /a\.ts:2/);
  });

  it('refuses a message that is needed before the language is known', () => {
    assert.throws(() => messagesIn('a.ts', "const LABELS = { open: t('Open') };"), /a\.ts:1.*function/);
    assert.deepEqual(messagesIn('a.ts', "const LABELS = { open: () => t('Open') };"), ['Open']);
  });

  it('names no registry in its lock file', () => {
    assert.doesNotMatch(read('package-lock.json'), /"resolved":/);
  });
});
