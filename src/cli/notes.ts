import { t } from '@vscode/l10n';
import type { Command } from 'commander';
import { listNotes } from '../guidance/note-list';
import { revisionPrompt } from '../guidance/review';
import { oneLine } from '../text/display';
import { anchorOf } from '../workflows/review/anchor';
import { addNote, requestChanges, resolveNote, withdrawRequest } from '../workflows/review/notes';
import { isNotesPath, notesFileOf, readNotes } from '../workflows/review/notes-file';
import { isMarkdown, isWithin } from '../workspace/files';
import { topOf } from '../workspace/problem';
import { Refused } from './failures';
import { position, subcommandsOf, type ChangeOptions, type JsonOptions } from './options';
import { run } from './report-plan';
import type { Session } from './session';
import { placeText, print, printJson, say, styled } from './terminal';

export function addNoteCommands(program: Command, open: () => Promise<Session>): void {
  const group = program
    .command('review-notes')
    .description(t("keep notes on an item's document, or on one named by its path"));
  const { reading, changing } = subcommandsOf(group);
  const inDocument =
    <Rest extends unknown[]>(act: (session: Session, path: string, ...rest: Rest) => unknown) =>
    async (name: string, ...rest: Rest): Promise<void> => {
      const session = await open();
      await act(session, documentCalled(session, name), ...rest);
    };

  reading('list <id>', t('list the notes')).action(inDocument(printNotes));

  changing('add <id> <text>', t('add a note'))
    .option('--quote <text>', t('the passage that it is about'), '')
    .action(
      inDocument((session, path, text: string, options: ChangeOptions & { quote: string }) => {
        const note = { quote: options.quote, line: undefined, text };
        if (note.quote !== '' && !anchorOf(session.project.snapshot().source(path), note))
          throw new Refused({ message: t('The document has no such passage.'), at: topOf(path) });
        return run(session, addNote(path, note), options);
      }),
    );

  changing('resolve <id>', t('tick the Nth note'))
    .argument('<n>', t('counted from 1'), position)
    .action(
      inDocument((session, path, number: number, options: ChangeOptions) => {
        const note = readNotes(notesFileOf(session.project.snapshot(), path))[number - 1];
        if (!note) throw new Refused({ message: t('There is no note {0}.', number) });
        return run(session, resolveNote(path, note.id, true), options);
      }),
    );

  changing('request <id>', t('request changes, and make it the turn of the agent'))
    .option('--withdraw', t('take the request back'))
    .action(
      inDocument(async (session, path, options: ChangeOptions & { withdraw?: boolean }) => {
        const { project, index, settings } = session;
        await run(session, options.withdraw ? withdrawRequest(path) : requestChanges(path), options);
        if (!(options.withdraw ?? options.dryRun))
          say(`\n${revisionPrompt(project.snapshot(), { path, item: index.itemsAt(path)[0], settings })}`);
      }),
    );
}

/** An item stands for the document that its next step is taken in, else for its main one. */
function documentCalled(session: Session, name: string): string {
  const isPath = !name.includes('..') && session.roots.some((root) => isWithin(name, root));
  if (isPath && isMarkdown(name) && !isNotesPath(name) && session.project.snapshot().entry(name)) return name;
  const { next, at, id } = session.item(name);
  const path = [next?.at.file, at.file].find((file) => file !== undefined && isMarkdown(file));
  if (path === undefined) throw new Refused({ message: t('{0} has no document to review.', id), at });
  return path;
}

function printNotes({ project }: Session, path: string, { json }: JsonOptions): void {
  const notes = listNotes(project.snapshot(), path);
  if (json) printJson({ file: path, notes });
  else if (notes.length === 0) say(t('{0} has no notes.', oneLine(path)));
  for (const { number, resolved, line, outdated, quote, text } of json ? [] : notes) {
    const place = outdated ? t('Outdated') : placeText({ file: path, line: line ?? 1 });
    const quoted = quote === '' ? [] : [styled('dim', `> ${oneLine(quote)}`)];
    print(
      [`${number}. [${resolved ? 'x' : ' '}] ${place}`, ...quoted, ...text.split('\n').map(oneLine)].join(
        '\n   ',
      ),
    );
  }
}
