import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadCompiled } from '../../../src/system/compiled-code';
import { TestProject } from '../../support/project';

describe('the cache of compiled code', () => {
  const code = (word: string) => `module.exports = require('./beside.js') + '${word}'; // No line end.`;

  async function cachedBundle() {
    const { folder } = new TestProject({ 'bundle.js': code('one'), 'beside.js': "module.exports = '一';" });
    const [bundle, cache] = [join(folder, 'bundle.js'), join(folder, 'storage', 'cache.bin')];
    const load = () => {
      const { exports, wasCached } = loadCompiled(bundle, cache);
      return [exports, wasCached];
    };
    assert.deepEqual(load(), ['一one', false]);
    await loadCompiled(bundle, cache).save();
    return { bundle, cache, load };
  }

  it('is used once it is saved', async () => {
    const { load } = await cachedBundle();
    assert.deepEqual(load(), ['一one', true]);
  });

  it('is not used for other code of the same length', async () => {
    const { bundle, load } = await cachedBundle();
    writeFileSync(bundle, code('two'));
    assert.deepEqual(load(), ['一two', false]);
  });

  it('is replaced when it is damaged', async () => {
    const { bundle, cache, load } = await cachedBundle();
    writeFileSync(cache, readFileSync(cache).fill(1, 100));
    assert.deepEqual(load(), ['一one', false]);
    await loadCompiled(bundle, cache).save();
    assert.deepEqual(load(), ['一one', true]);
  });
});
