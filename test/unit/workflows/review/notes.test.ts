import assert from 'node:assert/strict';
import fc from 'fast-check';
import { addNote, deleteNote, editNote, resolveNote } from '../../../../src/workflows/review/notes';
import { notesFileOf, readNotes, renderNote } from '../../../../src/workflows/review/notes-file';
import { design, edit, expectKind, FEATURE, lines, projectWith, source } from '../../../support/documents';
import type { TestProject } from '../../../support/project';

const DESIGN = `${FEATURE}/export-design.md`;
const NOTES = '.codestable/review-notes/features/2026-05-01-export/export-design.md';

const notesIn = (project: TestProject) => readNotes(notesFileOf(project.snapshot(), DESIGN));

async function withNotes(...texts: string[]) {
  const project = projectWith(FEATURE, { 'export-design.md': design() });
  for (const text of texts)
    await project.perform(addNote(DESIGN, { quote: 'No PDF', line: undefined, text }));
  return project;
}

describe('review notes', () => {
  it('are saved beside the root, each with its section, passage and box', async () => {
    const project = await withNotes('Why not?');
    await project.perform(addNote(DESIGN, { quote: '', line: undefined, text: 'Too long.\n\n- [ ] Cut it' }));
    assert.equal(
      project.text(NOTES),
      lines(
        '---',
        'doc_type: review-notes',
        '---',
        '',
        '# Review notes: export-design.md',
        '',
        '- [ ] Non-goals (line 20)',
        '  > No PDF',
        '',
        '  Why not?',
        '',
        '- [ ] export-design.md',
        '',
        '  Too long.',
        '',
        '  - [ ] Cut it',
      ),
    );
    assert.equal(project.text(DESIGN), design());
  });

  it('read back whatever was typed or quoted', () => {
    const piece = fc.constantFrom(
      '\n',
      '- [x] ',
      '> ',
      '---',
      '# ',
      '```',
      '<!--',
      '\\',
      '*',
      ' ',
      '字',
      'a',
      '(line 3)',
    );
    const text = fc.array(piece, { maxLength: 10 }).map((parts) => `${parts.join('').trim()}.`);
    const line = text.map((each) => each.replace(/\s+/g, ' '));
    fc.assert(
      fc.property(line, line, text, (section, quote, text) => {
        const note = { section, line: 7, quote, text };
        const read = readNotes(source(`# Notes\n\n${renderNote(note)}\n\n${renderNote(note)}\n`));
        assert.deepEqual(
          read.map(({ section, line, quote, text }) => ({ section, line, quote, text })),
          [note, note],
        );
      }),
      { seed: 3, numRuns: 1000 },
    );
  });

  it('are edited, resolved and deleted without touching their neighbours, also with CRLF', async () => {
    const project = await withNotes('First', 'Second', 'Third');
    project.put({ [NOTES]: project.text(NOTES).replaceAll('\n', '\r\n') });
    const before = project.text(NOTES);
    const [first, second] = notesIn(project);

    await project.perform(resolveNote(DESIGN, first!.id, true));
    await project.perform(editNote(DESIGN, first!.id, 'One\nTwo'));
    assert.equal(project.text(NOTES), before.replace('[ ]', '[x]').replace('First', 'One\r\n  Two'));
    await project.perform(deleteNote(DESIGN, second!.id));
    assert.deepEqual(
      notesIn(project).map(({ text, resolved }) => [text, resolved]),
      [
        ['One\nTwo', true],
        ['Third', false],
      ],
    );
  });

  it("show the agent's tick and its answer, and refuse an edit of the text from before", async () => {
    const project = await withNotes('Why not?');
    const [stale] = notesIn(project);
    edit(project, NOTES, /- \[ \]([^]*)/, '- [X]$1\n  Because of fonts.\n');
    assert.deepEqual(
      notesIn(project).map(({ text, resolved }) => [text, resolved]),
      [['Why not?\n\nBecause of fonts.', true]],
    );
    expectKind(await project.perform(editNote(DESIGN, stale!.id, 'Lost?')), 'refusal');
  });

  it('refuse an empty note', async () => {
    const project = await withNotes(' \n');
    assert.equal(project.has(NOTES), false);
  });
});
