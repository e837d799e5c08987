import assert from 'node:assert/strict';
import { codeReferencesIn } from '../../src/text/code-references';
import { applyEdits } from '../../src/text/edits';
import { parseBlocks, type Block } from '../../src/text/markdown/blocks';
import { escapeMarkdown, plainText } from '../../src/text/markdown/inline';
import { fileLinksIn } from '../../src/text/markdown/links';
import { hasProse, headingLines } from '../../src/text/markdown/scan';
import { scanSections } from '../../src/text/markdown/sections';
import { cellsOf, scanTables } from '../../src/text/markdown/table';
import { escapeUserText } from '../../src/text/markdown/user-text';
import { visibleText } from '../../src/text/markdown/visible';
import { mendSyntax, readAs } from '../../src/text/mend-syntax';
import { nodeAt, sameValue, textsIn } from '../../src/text/yaml/nodes';
import { appendBefore } from '../../src/workflows/common/append';
import { changeDocument } from '../../src/workflows/common/change-document';
import { statusLine } from '../../src/workflows/common/document';
import { isYaml } from '../../src/workspace/files';
import { editFile, planOf } from '../../src/workspace/plan';
import { Source } from '../../src/workspace/source';
import { snapshotOf } from './corpus';
import type { Case } from './mutate';
import { assertSound, assertWithin, pick, wholeOf } from './properties';

/** Bytes to text, frontmatter, strict and recovered YAML, setting a field, and mending syntax. */
export function checkYaml(input: Case): void {
  const snapshot = snapshotOf(input);
  const source = snapshot.source(input.path);
  const { problems, data, text } = source;
  const format = isYaml(source.path) ? 'yaml' : 'markdown';
  assert.ok(sameValue(data, readAs(text, format).root), 'The top of a file reads otherwise than all of it');
  for (const [, node] of textsIn(data)) assertWithin([node], wholeOf(text), 'A value');

  const mended = problems.length > 0 && !source.obstacle ? mendSyntax(text, format) : undefined;
  if (mended) {
    assert.ok(sameValue(readAs(applyEdits(text, mended), format).root, data), 'Mending changed a value');
    assertSound(snapshot, planOf({ title: '' }, [editFile(source, mended, '')]), '');
  }

  const keys = data?.kind === 'map' ? [...data.fields.keys()] : [];
  const key = pick(['status', 'added', ...keys.filter((each) => /^\w+$/.test(each))], input.choice)!;
  const change = changeDocument(source, { fields: { [key]: input.typed }, description: '' });
  if (change?.kind !== 'change') return;
  assertSound(snapshot, planOf({ title: '' }, [change]), '');
  const after = new Source(source.path, change.after!);
  for (const other of keys.filter((each) => each !== key)) {
    assert.ok(sameValue(nodeAt(after.data, other), nodeAt(data, other)), 'Setting a field changed another');
  }
  if (key !== 'status' || !statusLine(source))
    assert.ok(after.body.trim() === source.body.trim(), 'Setting a field changed the body');
}

/** Every scanner of Markdown, and adding what a person typed to a section. */
export function checkMarkdown(input: Case): void {
  const snapshot = snapshotOf(input);
  const source = snapshot.source(input.path);
  const { text, sections } = source;
  const whole = wholeOf(text);
  assertWithin(spansIn(source.blocks), whole, 'A block');
  assertWithin([...sections, ...scanSections(text), ...headingLines(text)], whole, 'A section');
  assertWithin(fileLinksIn(text), whole, 'A link');
  assertWithin(codeReferencesIn(text), whole, 'A reference');
  for (const row of scanTables(text).flatMap(({ rows }) => rows))
    assertWithin(cellsOf(text, row), row, 'A cell');
  assert.equal(visibleText(text).text.length, text.length, 'Blanking moved the text');
  hasProse(text);
  plainText(text);

  const escaped = escapeUserText(input.typed);
  const headings = parseBlocks(`# A\n\n${escaped}\n\n${escapeMarkdown(input.typed)}\n\n# B\n`).filter(
    ({ kind }) => kind === 'heading',
  );
  assert.equal(headings.length, 2, 'Typed text made or hid a heading');

  const section = pick(sections, input.choice);
  if (!section || escaped === '') return;
  const edit = appendBefore(source, section.end, escaped);
  assertWithin([edit], { start: section.heading.start, end: section.end }, 'An addition');
  assertSound(snapshot, planOf({ title: '' }, [editFile(source, [edit], '')]), '');
}

function spansIn(blocks: readonly Block[]): Pick<Block, 'start' | 'end'>[] {
  return blocks.flatMap((block) =>
    block.kind === 'list' ? block.items.flatMap((item) => [item, ...spansIn(item.children)]) : [block],
  );
}
