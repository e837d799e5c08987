// A prompt as a read-only document. Nothing is written to the project until it is sent.
import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { truncate } from '../../text/display';
import type { Errand } from './errand';

const SCHEME = 'stablehand-prompt';
const DELIVER = 'stablehand.deliverPreview';

type Way = 'send' | 'another' | 'copy';

/** By their documents' addresses. */
const shown = new Map<string, Errand>();
let count = 0;

export async function previewPrompt(errand: Errand): Promise<void> {
  const title = t('Prompt for {0}', truncate(errand.name, 40)).replace(/[\\/]/g, ' ');
  const uri = vscode.Uri.from({ scheme: SCHEME, path: `/${title}.md`, query: String(++count) });
  shown.set(uri.toString(), errand);
  await vscode.window.showTextDocument(uri);
}

export function registerPreviews(
  ways: Readonly<Record<Way, (errand: Errand) => Promise<void>>>,
): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
      provideTextDocumentContent: (uri) =>
        shown.get(uri.toString())?.prompt ?? t('This preview has expired. Preview the prompt again.'),
    }),
    vscode.languages.registerCodeLensProvider(
      { scheme: SCHEME },
      { provideCodeLenses: ({ uri }) => lensesOn(uri) },
    ),
    vscode.commands.registerCommand(DELIVER, (way: Way, errand: Errand) => ways[way](errand)),
  );
}

function lensesOn(uri: vscode.Uri): vscode.CodeLens[] {
  const errand = shown.get(uri.toString());
  if (!errand) return [];
  const lens = (way: Way, title: string): vscode.CodeLens =>
    new vscode.CodeLens(new vscode.Range(0, 0, 0, 0), { title, command: DELIVER, arguments: [way, errand] });
  const sending = [
    lens('send', `$(send)\u00A0${t('Send to agent')}`),
    lens('another', t('Choose another agent')),
  ];
  return [...(vscode.workspace.isTrusted ? sending : []), lens('copy', t('Copy'))];
}
