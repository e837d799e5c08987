import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { isMarkdown } from '../../workspace/files';
import type { Item } from '../../workspace/item';
import { openPlace } from '../navigation';
import { openPage } from '../pages/open-page';
import type { OpenProject } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { targetOf, type Subject } from './subject';

/** The next steps that have a page of their own. For any other, its document is reviewed. */
const GATE_PAGES: Readonly<Partial<Record<string, string>>> = {
  verify: 'accept',
  accept: 'accept',
  fix: 'fix',
  'verify-fix': 'fix',
  answer: 'approval',
  triage: 'audit',
};

/** The page that suits where an item stands, and the path that it is about. */
export function pageFor(item: Item): readonly [page: string, subject: string] | undefined {
  const page = GATE_PAGES[item.next?.action ?? ''];
  if (page) return [page, item.path];
  const decides = item.next?.actor === 'person' || item.next?.action === 'revise';
  const document = [decides ? item.next.at.file : undefined, item.at.file].find(
    (path) => path && isMarkdown(path),
  );
  return document === undefined ? undefined : ['review', document];
}

export async function review(projects: Projects, subject: Subject | undefined): Promise<void> {
  await projects.updated();
  const uri = subject === undefined ? vscode.window.activeTextEditor?.document.uri : fileOf(subject);
  const found = uri && projects.locate(uri);
  if (found && isMarkdown(found.path)) return openPage('review', found.project, found.path);

  const suits = (item: Item): boolean => item.next !== null && pageFor(item) !== undefined;
  const target = await targetOf(projects, subject, suits, t('Which work do you want to review?'));
  const page = target && pageFor(target.item);
  if (page) await openPage(page[0], target.project, page[1]);
  else if (target) await openPlace(target.project, (target.item.next ?? target.item).at);
}

function fileOf(subject: Subject): vscode.Uri | undefined {
  return subject instanceof vscode.Uri
    ? subject
    : typeof subject === 'string'
      ? undefined
      : subject.resourceUri;
}

export function reviewCommand(title: string, project: OpenProject, item: Item): vscode.Command {
  return { title, command: 'stablehand.review', arguments: [{ project, item }] };
}
