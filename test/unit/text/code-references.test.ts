import assert from 'node:assert/strict';
import { codeReferencesIn } from '../../../src/text/code-references';

const found = (text: string) =>
  codeReferencesIn(text).map(({ path, lines, symbol }) =>
    [path, ...lines.map((range) => range.join('-')), symbol].filter(Boolean).join(' '),
  );

describe('code references', () => {
  for (const [text, ...expected] of [
    ['see `src/a.ts:12`.', 'src/a.ts 12-12'],
    ['a.tsx:12-30', 'a.tsx 12-30'],
    ['a.ts:12,40-44', 'a.ts 12-12 40-44'],
    ['a.ts:12:5 and a.ts#L3-L4', 'a.ts 12-12', 'a.ts 3-4'],
    ['a.ts:save, a.md#top-part, a.py::Store::load', 'a.ts save', 'a.md top-part', 'a.py Store::load'],
    ['`a.go:1`、`:20-22`', 'a.go 1-1', 'a.go 20-22'],
    ['`a.rs` L12 和 `b.rs` 第 7 行', 'a.rs 12-12', 'b.rs 7-7'],
    ['问题在src/a.ts:3处', 'src/a.ts 3-3'],
    ['(src\\win\\a.cs:3) /srv/app/[id]/page.tsx', 'src/win/a.cs 3-3', '/srv/app/[id]/page.tsx'],
    ['[m](/D:/work/src/main.rs:210)', '/D:/work/src/main.rs 210-210'],
    ['AGENTS.md line 5, `a.go`（L9-L11）, go.sum:54', 'AGENTS.md 5-5', 'a.go 9-11', 'go.sum 54-54'],
    ['deps/Makefile:9', 'deps/Makefile 9-9'],
    ['user.name, example.com:8080, at 10:30, :8080, a.ts.map'],
    ['https://example.com/docs/a.md'],
  ] as const) {
    it(`are read from ${text}`, () => {
      assert.deepEqual(found(text), expected);
    });
  }
});
