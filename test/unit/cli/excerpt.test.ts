import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { projectWith } from '../../support/documents';
import { TestProject } from '../../support/project';
import { json, run, succeed } from './run';

const COMMANDS = {
  '--code': 'capture trick --summary Wait --new',
  '--at': 'add-finding store --summary Wait --nature bug --severity P2',
};

for (const [flag, command] of Object.entries(COMMANDS))
  describe(`the lines that ${flag} names`, () => {
    const args = (place: string) => [...command.split(' '), flag, place];
    function example() {
      const project = projectWith(
        '.codestable',
        { 'attention.md': '' },
        { 'src/a.ts': 'one\r\ntwo\r\nthree\r\n' },
      );
      succeed(project, 'new', 'audit', 'store', '--summary', 'Store', '--scope', 'src', '--yes');
      return project;
    }

    it('are quoted from a path with either slash, or a full one', () => {
      for (const isFull of [false, true]) {
        const project = example();
        const path = isFull ? join(project.folder, 'src/a.ts') : 'src\\a.ts';
        const { changes } = json(project, ...args(`${path}:2-3`));
        assert.match(project.text(changes[0].file), /`src\/a.ts:2-3`\n\n```ts\ntwo\nthree\n```/);
      }
    });

    it('are wrong usage unless they are a line or a range', () => {
      const project = example();
      for (const place of ['src/a.ts', 'src/a.ts:0', 'src/a.ts:3-2']) {
        const { status, stderr } = run(project, args(place));
        assert.equal(status, 2);
        assert.ok(stderr.includes(`Write ${flag} as FILE:LINE`), stderr);
      }
    });

    it('are refused outside the project, also through a link', () => {
      const project = example();
      const outside = join(new TestProject({ 'b.ts': 'private\n' }).folder, 'b.ts');
      symlinkSync(outside, join(project.folder, 'src/b.ts'));
      for (const path of [outside, 'src/b.ts']) {
        const { status, stderr } = run(project, args(`${path}:1`));
        assert.equal(status, 1);
        assert.match(stderr, /is no file of this project/);
      }
    });
  });
