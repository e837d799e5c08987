import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

describe('regular expressions', () => {
  it('finish on a line of a million characters', function () {
    this.timeout(90_000);
    // Nothing can interrupt a match but the end of its process.
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ['--import=tsx', join(__dirname, 'matching-process.ts')],
      { encoding: 'utf8', timeout: this.timeout() - 5000, killSignal: 'SIGKILL' },
    );
    assert.equal(status, 0, `It stopped at ${stdout.trimEnd().split('\n').at(-1) ?? ''}\n${stderr}`);
  });
});
