import assert from 'node:assert/strict';
import { PackedCiting } from '../../../src/editor/projects/extracted';
import { citingOf, type Citing } from '../../../src/rules/code/citations';
import { documentAt } from '../../../src/rules/documents';
import { inRoot } from '../rules/support';

const TEXT =
  '# 借阅 notes.ts\r\n\r\n"读取" `src/store.ts:2-4,9` 😀 `main.ts::run`\r\n[图](../../docs/书架.png)\r\n';

function citingIn(content: string | Buffer): Citing {
  const project = inRoot({ 'compound/note.md': content });
  return citingOf(documentAt(project.snapshot(), '.codestable/compound/note.md')!)!;
}

const plain = ({ source, citations, ...rest }: Citing) => ({
  ...rest,
  path: source.path,
  bytes: source.bytes,
  citations: citations.map((citation) => ({ ...citation, isLink: citation.isLink === true })),
});

describe('packed citations', () => {
  it('unpack to what was packed, in any encoding', () => {
    for (const content of [TEXT, Buffer.from(`\uFEFF${TEXT}`), Buffer.from(`\uFEFF${TEXT}`, 'utf16le')]) {
      const citing = citingIn(content);
      assert.equal(citing.citations.length, 3);
      assert.deepEqual(plain(new PackedCiting(citing).unpack()), plain(citing));
    }
  });

  it('know the names of the files that they cite', () => {
    const packed = new PackedCiting(citingIn(TEXT));
    const names = ['store.ts', 'main.ts', '书架.png', 'store.t', 'notes.ts'];
    assert.deepEqual(
      names.filter((name) => packed.mayCite(name)),
      ['store.ts', 'main.ts', '书架.png'],
    );
  });
});
