// Review notes as the editor's own comment threads. The notes file is the state; threads only show it.
import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { plainText } from '../text/markdown/inline';
import { anchorOf } from '../workflows/review/anchor';
import { addNote, deleteNote, editNote, resolveNote } from '../workflows/review/notes';
import { isNotesPath, notesFileOf, readNotes, type Note } from '../workflows/review/notes-file';
import { passagesOf } from '../workflows/review/passages';
import { isMarkdown } from '../workspace/files';
import type { Action } from '../workspace/plan';
import type { Source } from '../workspace/source';
import { registerCommandTable } from './command-table';
import { settle } from './commands/results';
import type { Projects } from './projects/projects';

interface NoteComment extends vscode.Comment {
  readonly uri: vscode.Uri;
  readonly note: Note;
}

export function registerNoteThreads(projects: Projects): vscode.Disposable {
  return new NoteThreads(projects);
}

class NoteThreads implements vscode.Disposable {
  private readonly controller = vscode.comments.createCommentController(
    'stablehand.notes',
    t('Review notes'),
  );
  private readonly threads = new Map<string, vscode.CommentThread>();
  private readonly registrations: vscode.Disposable;
  private roots = '';

  constructor(private readonly projects: Projects) {
    this.controller.options = { prompt: t('Add a review note'), placeHolder: t('What should change here?') };
    const commands = {
      addNote: (reply: vscode.CommentReply) => this.add(reply),
      editNote: (comment: NoteComment) => {
        this.setMode(comment, vscode.CommentMode.Editing);
      },
      cancelNote: (comment: NoteComment) => {
        this.setMode(comment, vscode.CommentMode.Preview);
      },
      saveNote: (comment: NoteComment) => this.save(comment),
      deleteNote: ({ uri, note }: NoteComment) => this.act(uri, (path) => deleteNote(path, note.id)),
      resolveNote: (thread: vscode.CommentThread) => this.resolve(thread, true),
      reopenNote: (thread: vscode.CommentThread) => this.resolve(thread, false),
    };
    const refresh = this.refresh.bind(this);
    this.registrations = vscode.Disposable.from(
      this.controller,
      projects.onDidChange(refresh),
      vscode.window.onDidChangeVisibleTextEditors(refresh),
      registerCommandTable(commands),
    );
  }

  dispose(): void {
    this.registrations.dispose();
  }

  private locate(uri: vscode.Uri): ReturnType<Projects['locate']> {
    const found = this.projects.locate(uri);
    return found && isMarkdown(found.path) && !isNotesPath(found.path) ? found : undefined;
  }

  private refresh(): void {
    this.offerRanges();
    const stale = new Set(this.threads.keys());
    for (const { uri } of vscode.workspace.textDocuments) {
      const found = this.locate(uri);
      if (!found) continue;
      const snapshot = found.project.snapshot();
      for (const note of readNotes(notesFileOf(snapshot, found.path))) {
        stale.delete(keyOf(uri, note));
        this.show(uri, snapshot.source(found.path), note);
      }
    }
    for (const key of stale) {
      this.threads.get(key)?.dispose();
      this.threads.delete(key);
    }
  }

  /** The editor asks again only when the provider is replaced, and a root may be found after its file opened. */
  private offerRanges(): void {
    const roots = JSON.stringify(this.projects.all.map(({ folder, roots }) => [folder, roots]));
    if (roots === this.roots) return;
    this.roots = roots;
    this.controller.commentingRangeProvider = {
      provideCommentingRanges: ({ uri, lineCount }) =>
        this.locate(uri) ? [new vscode.Range(0, 0, lineCount - 1, 0)] : [],
    };
  }

  private show(uri: vscode.Uri, document: Source, note: Note): void {
    const anchor = anchorOf(document, note);
    const range = new vscode.Range((anchor?.line ?? 1) - 1, 0, (anchor?.last ?? 1) - 1, 0);
    let thread = this.threads.get(keyOf(uri, note));
    if (!thread) {
      thread = this.controller.createCommentThread(uri, range, [
        commentOf(uri, note, vscode.CommentMode.Preview),
      ]);
      thread.canReply = false;
      this.threads.set(keyOf(uri, note), thread);
    }
    const contextValue = note.resolved ? 'resolved' : 'open';
    if (thread.contextValue !== contextValue) {
      const { Collapsed, Expanded } = vscode.CommentThreadCollapsibleState;
      thread.contextValue = contextValue;
      thread.state = note.resolved
        ? vscode.CommentThreadState.Resolved
        : vscode.CommentThreadState.Unresolved;
      thread.collapsibleState = note.resolved ? Collapsed : Expanded;
    }
    if (!thread.range?.isEqual(range)) thread.range = range;
    const label =
      note.quote === ''
        ? t('On the whole document')
        : anchor
          ? `“${note.quote}”`
          : t('Outdated: “{0}”', note.quote);
    if (thread.label !== label) thread.label = label;
  }

  private async add({ thread, text }: vscode.CommentReply): Promise<void> {
    const range = thread.range ?? new vscode.Range(0, 0, 0, 0);
    const selected = (await vscode.workspace.openTextDocument(thread.uri)).getText(range);
    const [line, last] = [range.start.line + 1, range.end.line + 1];
    const added = await this.act(thread.uri, (path) => (snapshot) => {
      const covered = passagesOf(snapshot.source(path)).filter(
        (passage) => passage.line <= last && passage.last >= line,
      );
      const whole = covered.map((passage) => passage.text).join(' ');
      const part = plainText(selected);
      return addNote(path, { quote: part !== '' && whole.includes(part) ? part : whole, line, text })(
        snapshot,
      );
    });
    if (added) thread.dispose();
  }

  private async save(comment: NoteComment): Promise<void> {
    const text = typeof comment.body === 'string' ? comment.body : comment.body.value;
    if (await this.act(comment.uri, (path) => editNote(path, comment.note.id, text)))
      this.setMode(comment, vscode.CommentMode.Preview);
  }

  private async resolve({ uri, comments }: vscode.CommentThread, resolved: boolean): Promise<void> {
    const [comment] = comments as readonly NoteComment[];
    if (comment) await this.act(uri, (path) => resolveNote(path, comment.note.id, resolved));
  }

  private setMode({ uri, note }: NoteComment, mode: vscode.CommentMode): void {
    const thread = this.threads.get(keyOf(uri, note));
    if (thread) thread.comments = [commentOf(uri, note, mode)];
  }

  private async act(uri: vscode.Uri, actionOn: (path: string) => Action): Promise<boolean> {
    const found = this.locate(uri);
    if (!found) return false;
    return (
      (await settle(this.projects, found.project, await found.project.perform(actionOn(found.path)))) !==
      undefined
    );
  }
}

function keyOf(uri: vscode.Uri, { id }: Note): string {
  return `${uri.toString()} ${id}`;
}

/** The body is a plain string, which the editor never renders. */
function commentOf(uri: vscode.Uri, note: Note, mode: vscode.CommentMode): NoteComment {
  return { uri, note, mode, body: note.text, author: { name: t('Review note') } };
}
