import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { revisionPrompt, stepsPrompt } from '../../../guidance/review';
import { reviewRequests, type ReviewContract } from '../../../pages/review';
import { anchorOf } from '../../../workflows/review/anchor';
import * as notes from '../../../workflows/review/notes';
import { notesPathOf } from '../../../workflows/review/notes-file';
import { fileName } from '../../../workspace/files';
import { refuse, type Action, type Refusal } from '../../../workspace/plan';
import { sendPrompt } from '../../agent';
import { sendWork } from '../../agent/work';
import { saveFirst } from '../../commands/gate';
import { undoOffer } from '../../commands/undo';
import { notify } from '../../messages';
import { perform, refusalIn } from '../acting';
import type { Page, PageContext } from '../page';
import { previewDecision, takeDecision } from './decision';
import { parsedDocument, reviewedIn, reviewState } from './state';

/** Its subject is any Markdown document of a root. */
export const reviewPage: Page<ReviewContract> = {
  name: 'review',
  requests: reviewRequests,
  title: ({ subject }) => t('Review: {0}', fileName(subject)),
  state: reviewState,
  handlers: {
    locate: ({ project, subject }, { quote, line }) =>
      anchorOf(parsedDocument(project.snapshot(), subject), { quote, line }),
    addNote: (context, { quote, line, text }) =>
      act(context, notes.addNote(context.subject, { quote, line, text })),
    editNote: (context, { id, text }) => act(context, notes.editNote(context.subject, id, text)),
    resolveNote: (context, { id, resolved }) =>
      act(context, notes.resolveNote(context.subject, id, resolved)),
    deleteNote: async (context, { id }) => {
      const refusal = await act(context, notes.deleteNote(context.subject, id));
      if (!refusal) notify('info', t('The note is deleted.'), undoOffer(context.projects, context.project));
      return refusal;
    },
    requestChanges,
    withdrawRequest: (context) => act(context, notes.withdrawRequest(context.subject)),
    sendToAgent: async (context) => {
      const { projects, project, subject } = context;
      if (notes.awaitsRevision(project.snapshot(), subject)) return sendRevisionPrompt(context);
      await sendWork(projects, project.uriOf(subject));
      return undefined;
    },
    askForSteps: (context) => send(context, stepsPrompt(context.subject)),
    editReport: async ({ project, subject }) => {
      await vscode.commands.executeCommand('stablehand.editReport', project.uriOf(subject));
      return undefined;
    },
    preview: previewDecision,
    decide: takeDecision,
  },
};

async function act(context: PageContext, action: Action): Promise<Refusal | undefined> {
  return refusalIn(await perform(context, action));
}

async function requestChanges(context: PageContext): Promise<Refusal | undefined> {
  const { project, subject } = context;
  const unsaved = [subject, notesPathOf(subject)].flatMap(
    (path) => project.editorBuffers.unsaved.get(path) ?? [],
  );
  if (!(await saveFirst(unsaved))) return refuse(t('Nothing was changed.'));
  return (await act(context, notes.requestChanges(subject))) ?? sendRevisionPrompt(context);
}

function sendRevisionPrompt(context: PageContext): Promise<undefined> {
  return send(context, revisionPrompt(context.project.snapshot(), reviewedIn(context)));
}

async function send({ project, subject }: PageContext, prompt: string): Promise<undefined> {
  await sendPrompt({ folder: project.folder, name: fileName(subject), prompt });
  return undefined;
}
