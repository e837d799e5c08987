import assert from 'node:assert/strict';
import { parseBlocks } from '../../../../src/text/markdown/blocks';
import { findSection, sectionsOf } from '../../../../src/text/markdown/sections';
import { cellsOf } from '../../../../src/text/markdown/table';

describe('parseBlocks', () => {
  for (const end of ['\n', '\r\n', '\r']) {
    it(`gives each block its lines where they end in ${JSON.stringify(end)}`, () => {
      const text = 'skip\n# T\n<!-- note -->\n\n> quoted\n\n```\n# code\n```\n'.replaceAll('\n', end);
      const blocks = parseBlocks(text, 4 + end.length);
      assert.deepEqual(
        blocks.map((block) => [block.kind, text.slice(block.start, block.end).replaceAll(end, '\n')]),
        [
          ['heading', '# T\n'],
          ['paragraph', '> quoted\n'],
          ['code', '```\n# code\n```\n'],
        ],
      );
    });
  }

  it("parts a list item's text from what is nested in it", () => {
    const [list] = parseBlocks('1. **one**\n   - inner\n2. two\n');
    assert.ok(list?.kind === 'list' && list.ordered);
    assert.deepEqual(
      list.items.map(({ text, children }) => [text, children.map(({ kind }) => kind)]),
      [
        ['**one**', ['list']],
        ['two', []],
      ],
    );
  });

  it('finds the place of each table cell', () => {
    const text = '| a | b | c |\n|---|---|---|\n| x \\| y |  | 完成 |\n';
    const [table] = parseBlocks(text);
    assert.ok(table?.kind === 'table');
    assert.deepEqual(
      [table.header, table.rows[0]!.cells],
      [
        ['a', 'b', 'c'],
        ['x | y', '', '完成'],
      ],
    );
    assert.deepEqual(
      cellsOf(text, table.rows[0]!).map(({ start, end }) => text.slice(start, end)),
      ['x \\| y', '', '完成'],
    );
  });
});

describe('sections', () => {
  const text = '# Scope of loans\n## 1. Scope\na\n### 1.1 **Out**\nb\n## 二、验收\nc\n## 2FA\n';
  const sections = sectionsOf(parseBlocks(text), text.length);

  it('are titled without numbering or emphasis', () => {
    assert.deepEqual(
      sections.map(({ title }) => title),
      ['Scope of loans', 'Scope', 'Out', '验收', '2FA'],
    );
  });

  it('may have a no-break or full-width space after the marks', () => {
    const pasted = '##\u00A04.\u00A0Out\u00A0of\u00A0scope\n##\u3000验收\n';
    assert.deepEqual(
      sectionsOf(parseBlocks(pasted), pasted.length).map(({ title }) => title),
      ['Out of scope', '验收'],
    );
  });

  it("are found below the document's title, with their sub-sections", () => {
    const { start, end } = findSection(sections, /^Scope/)!;
    assert.equal(text.slice(start, end), 'a\n### 1.1 **Out**\nb\n');
  });
});
