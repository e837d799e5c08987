import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleFile, collectMessages, messagesIn } from '../../scripts/lib/messages';
import { checkout } from '../../scripts/lib/paths';

const read = (name: string) => readFileSync(join(checkout, name), 'utf8');

describe('the package', () => {
  it('has a text for each key of the manifest, and no other', () => {
    const used = new Set(Array.from(read('package.json').matchAll(/"%([\w.]+)%"/g), ([, key]) => key));
    assert.deepEqual(new Set(Object.keys(JSON.parse(read('package.nls.json')))), used);
  });

  it('lists every message in the l10n bundle (npm run l10n)', () => {
    assert.deepEqual(JSON.parse(readFileSync(bundleFile, 'utf8')), collectMessages());
  });

  it('refuses a message that is put together at run time', () => {
    assert.throws(() => messagesIn('a.ts', '\nt(`Hello ${name}`)'), /a\.ts:2/);
  });

  it('names no registry in its lock file', () => {
    assert.doesNotMatch(read('package-lock.json'), /"resolved":/);
  });
});
