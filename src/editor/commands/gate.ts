// The dialogs on the way through a gate.
import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { oneLine } from '../../text/display';
import type { Question } from '../../workflows/workflow';
import { fileName, isWithin } from '../../workspace/files';
import type { Gate, Plan } from '../../workspace/plan';
import { inert } from '../messages';
import type { Target } from '../projects/open-project';

/** The unsaved documents among an item's own and those that a plan changes. */
export function unsavedDocuments(
  { project, item }: Pick<Target, 'project'> & Partial<Target>,
  plan?: Plan,
): vscode.TextDocument[] {
  const paths = [...(item ? [item, ...item.documents] : []), ...(plan?.changes ?? [])].map(
    ({ path }) => path,
  );
  return [...project.editorBuffers.unsaved]
    .filter(([path]) => paths.some((own) => isWithin(path, own)))
    .map(([, document]) => document);
}

/** False if the person declines, or a save fails. */
export async function saveFirst(documents: readonly vscode.TextDocument[]): Promise<boolean> {
  if (documents.length === 0) return true;
  const names = documents.map(({ uri }) => fileName(uri.path)).join('\n');
  const detail = `${t('Agents read the disk, so they would not see your unsaved edits.')}\n\n${names}`;
  if (
    !(await vscode.window.showWarningMessage(
      t('Save first?'),
      { modal: true, detail },
      t('Save and Continue'),
    ))
  )
    return false;
  return (await Promise.all(documents.map(async (document) => !document.isDirty || document.save()))).every(
    (saved) => saved,
  );
}

export async function askQuestion(
  { prompt, choices, suggested }: Question,
  title: string,
): Promise<string | undefined> {
  const picks = choices.map(({ value, label, detail }) => ({
    value,
    label: inert(label),
    detail: detail && inert(detail),
  }));
  const picker = vscode.window.createQuickPick<(typeof picks)[number]>();
  Object.assign(picker, { title: inert(title), placeholder: prompt, ignoreFocusOut: true, items: picks });
  picker.activeItems = picks.filter(({ value }) => value === suggested);
  try {
    return await new Promise((resolve) => {
      picker.onDidAccept(() => {
        resolve(picker.selectedItems[0]?.value);
      });
      picker.onDidHide(() => {
        resolve(undefined);
      });
      picker.show();
    });
  } finally {
    picker.dispose();
  }
}

export async function confirmGate({ title, changes }: Plan, { verb, advice }: Gate): Promise<boolean> {
  const list = (heading: string, lines: readonly string[]): string[] =>
    lines.length === 0 ? [] : [[heading, ...lines.map((line) => `• ${oneLine(line)}`)].join('\n')];
  const detail = [
    ...list(
      t('This changes:'),
      changes.map(({ path, description }) => `${fileName(path)}: ${description}`),
    ),
    ...list(t('Before you decide:'), advice),
  ].join('\n\n');
  return (
    (await vscode.window.showInformationMessage(t('{0}?', oneLine(title)), { modal: true, detail }, verb)) ===
    verb
  );
}
