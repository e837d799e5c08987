import { t } from '@vscode/l10n';
import { renderFrontmatter } from '../../text/frontmatter';
import { escapeMarkdown, plainText } from '../../text/markdown/inline';
import { createFile, planOf, refuse } from '../../workspace/plan';
import type { FileChange, Plan, Refusal } from '../../workspace/plan';
import { topOf } from '../../workspace/problem';
import type { Source } from '../../workspace/source';
import { labelOf } from '../checklist/read';
import { gateOn } from '../common/approval';
import { changeDocument, setsStatus } from '../common/change-document';
import { asksPerson, blockerOf } from '../common/freeform';
import { languageOf } from '../common/root-style';
import type { Wording } from '../common/template';
import type { Language, Request } from '../workflow';
import { epicRevision, progressOf, workFileOf, workPathOf, workPhase } from './files';
import { epicAdvice, WORK_FILE } from './outlines';

const START: Wording = { zh: '开始第一个未完成的子项', en: 'start the first open item' };
const ITEM_LINE = /^(?:#{2,6}|[-*+]|\d+\.) +(?:\[.\] +)?(\**((?:[A-Z\d]+-)*ITEM-\d\w*).*)$/gm;

/** The status comes first, because the digest covers it. */
export function approveEpic(request: Request): Plan | Refusal {
  const { snapshot, item, settings } = request;
  const epic = snapshot.source(item.at.file);
  const activated =
    item.phase === 'proposed'
      ? changeDocument(epic, { fields: { status: 'active' }, description: setsStatus('active') })
      : undefined;
  if (activated?.kind === 'refusal') return activated;

  const approved = activated?.after ?? epic.bytes;
  const language = settings.language ?? languageOf(epic) ?? settings.interfaceLanguage;
  const workFile = workFileOf(snapshot, item);
  const recorded = workFile
    ? recordApproval(workFile, epicRevision(approved), language)
    : createWorkFile(request, epicRevision(approved), language);

  const isAgain = item.next?.action === 'reapprove';
  const blocker = workFile && !awaitsApproval(workFile) ? blockerOf(workFile) : undefined;
  const advice = [
    ...(isAgain ? [t('Its text is no longer the text that you approved.')] : []),
    ...epicAdvice(epic).map(({ message }) => message),
    ...(blocker ? [t('It stays blocked by {0}', blocker)] : []),
  ];
  const title = isAgain ? t('Approve the epic {0} again', item.name) : t('Approve the epic {0}', item.name);
  return planOf({ title, gate: gateOn([epic], t('Approve'), advice) }, [
    activated,
    recorded?.kind === 'change' ? { ...recorded, keeps: approved } : recorded,
  ]);
}

function isPlanning(workFile: Source): boolean {
  return ['planning', ''].includes(workPhase(workFile));
}

/** A blocker that is only a name for this gate, such as `owner-confirmation`. */
function awaitsApproval(workFile: Source): boolean {
  const blocker = blockerOf(workFile) ?? '';
  return isPlanning(workFile) && asksPerson(blocker) && /^[\w -]{1,24}$/.test(blocker);
}

function recordApproval(
  workFile: Source,
  revision: string,
  language: Language,
): FileChange | Refusal | undefined {
  if (!isPlanning(workFile)) {
    const description = t("record the epic's SHA-256 as approved_revision");
    return changeDocument(workFile, { fields: { approved_revision: revision }, description });
  }
  const fields = { phase: 'executing', approved_revision: revision, next_action: START[language] };
  return changeDocument(workFile, {
    fields: awaitsApproval(workFile) ? { ...fields, blocked_by: null } : fields,
    description: t("record the epic's SHA-256, and set phase to executing with its next_action"),
  });
}

function createWorkFile(
  { snapshot, item }: Request,
  revision: string,
  language: Language,
): FileChange | Refusal {
  const epic = snapshot.source(item.at.file);
  const fields = {
    epic: `..${epic.path.slice(item.root.length)}`,
    phase: 'executing',
    approved_revision: revision,
    current_item: null,
    next_action: START[language],
    blocked_by: null,
  };
  const boxes = itemsIn(epic).map((label) => `- [ ] ${escapeMarkdown(label)}`);
  const body = [WORK_FILE.progress.heading[language], boxes.join('\n'), WORK_FILE.evidence.heading[language]];
  const text = `${renderFrontmatter(fields)}${body.filter((part) => part !== '').join('\n\n')}\n`;
  const path = workPathOf(snapshot, item.root, item.name, epic);
  return createFile(snapshot, path, text, t("create, with the epic's SHA-256 and its items"));
}

/** Each ITEM-n once: with its title where it has a heading, else by its id alone. */
function itemsIn(epic: Source): string[] {
  const labels = new Map<string, string>();
  for (const [line, text = '', id = ''] of epic.body.matchAll(ITEM_LINE)) {
    if ((labels.get(id) ?? id) === id) labels.set(id, line.startsWith('#') ? plainText(text) : id);
  }
  return [...labels.values()];
}

export function acceptEpic({ snapshot, item, settings }: Request): Plan | Refusal {
  const epic = snapshot.source(item.at.file);
  const workFile = workFileOf(snapshot, item);
  const open = workFile && progressOf(workFile).find(({ state }) => state !== 'passed');
  if (workFile && open) return refuse(t('An item is still open: {0}', labelOf(open)), topOf(workFile.path));
  const change = changeDocument(epic, {
    fields: { status: 'accepted', accepted: settings.today },
    description: setsStatus('accepted'),
  });
  const advice = [t('Its work file stays. Remove it once nothing in it is needed.')];
  const gate = gateOn([epic, workFile], t('Accept'), advice);
  return planOf({ title: t('Accept the epic {0}', item.name), gate }, [change]);
}
