import assert from 'node:assert/strict';
import { PacedQueue } from '../../../src/editor/projects/pacing';
import { ownTurn } from '../../../src/system/pause';

describe('sharing the extension host', () => {
  it('gives each waiting job a turn of its own', async () => {
    const order: string[] = [];
    const job = async (name: string) => {
      await ownTurn();
      order.push(name);
      setImmediate(() => order.push('others'));
    };
    await Promise.all([job('first'), job('second')]);
    assert.deepEqual(order, ['first', 'others', 'second']);
  });

  it('runs a burst in order, past a failure, and then takes more', async () => {
    const done: unknown[] = [];
    const queue = new PacedQueue(() => done.push('failed'));
    for (const burst of [1, 2]) {
      queue.add(() => assert.fail());
      queue.add(() => done.push(burst));
      await queue.idle();
    }
    assert.deepEqual(done, ['failed', 1, 'failed', 2]);
  });
});
