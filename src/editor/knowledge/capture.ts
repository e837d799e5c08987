// The ways into the Capture page.
import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { isRetired, isStandingItem } from '../../workflows/knowledge/types';
import type { Item } from '../../workspace/item';
import { chooseDestination } from '../commands/destination';
import { onlyRootAbove } from '../commands/issue';
import { targetOf, type Subject } from '../commands/subject';
import type { Offer } from '../messages';
import { openPage } from '../pages/open-page';
import type { Target } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { placeOf } from '../selection';

export async function startCapture(projects: Projects, subject: Subject | undefined): Promise<void> {
  if (
    typeof subject === 'object' &&
    'item' in subject &&
    subject.project &&
    subject.item &&
    !isStandingItem(subject.item)
  )
    return openPage('capture', subject.project, subject.item.path);
  // A row of a view says nothing about the editor beside it.
  const editor =
    subject === undefined || subject instanceof vscode.Uri ? vscode.window.activeTextEditor : undefined;
  const code = editor?.document.uri.scheme === 'file' ? editor.document.getText(editor.selection) : '';
  const selected = code.trim() === '' ? undefined : editor;
  await projects.updated();
  const destination = await chooseDestination(
    projects,
    (selected && onlyRootAbove(projects, selected)) ?? subject,
  );
  if (!destination) return;
  const { project, root } = destination;
  const snippet = selected && {
    place: placeOf(selected, project),
    code: withIndent(selected),
    language: selected.document.languageId,
  };
  await openPage('capture', project, root, snippet);
}

/** A selection often starts after the first line's indentation, which the lines below it still have. */
function withIndent({ document, selection }: vscode.TextEditor): string {
  const before = document.lineAt(selection.start).text.slice(0, selection.start.character);
  return (/^\s*/.exec(before)?.[0] ?? '') + document.getText(selection);
}

export async function startFromNote(
  projects: Projects,
  subject: Subject | undefined,
  way: 'update' | 'supersede',
): Promise<void> {
  const question =
    way === 'update' ? t('Which note do you want to add to?') : t('Which note no longer holds?');
  const holds = (item: Item): boolean => item.kind === 'knowledge' && !isRetired(item);
  const target = await targetOf(projects, subject, holds, question);
  if (target) await openPage('capture', target.project, target.item.path, { way });
}

/** For the notification that says that a feature or an issue is closed. */
export function captureOffer({ project, item }: Target): Offer {
  return [t('Capture…'), () => openPage('capture', project, item.path)];
}
