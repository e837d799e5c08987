// Which changed files belong in the commit of one piece of work.
import { t } from '@vscode/l10n';
import { literally } from '../text/patterns';
import { NOTES_FOLDER } from '../workflows/review/notes-file';
import { fileName, isWithin, joinPath } from '../workspace/files';
import type { ChangedFile, GitObstacle } from '../workspace/git';
import type { Item } from '../workspace/item';
import type { Snapshot } from '../workspace/snapshot';
import type { Source } from '../workspace/source';

export interface CommitScope {
  /** The item's own files, and those that its closing wrote. */
  readonly own: readonly ChangedFile[];
  /** Those that its fix note or ff-note names. */
  readonly named: readonly ChangedFile[];
  readonly others: readonly ChangedFile[];
}

const CHANGES = /改动|变更|修改|改了|文件|changed|changes|files/i;
const NOT_CHANGES = /验证|遗留|顺手|后续|未改|不改|verif|left open|follow|unchanged|not changed/i;

/** Its folder, and the review notes on what is in it. */
export function belongsTo({ root, path: own }: Item, path: string): boolean {
  return isWithin(path, own) || isWithin(path, `${root}/${NOTES_FOLDER}${own.slice(root.length)}`);
}

/** `written` are the files that the closing wrote, where that is still known. */
export function commitScope(
  snapshot: Snapshot,
  item: Item,
  changed: readonly ChangedFile[],
  written: readonly string[] = [],
): CommitScope {
  const isOwn = ({ path }: ChangedFile): boolean =>
    belongsTo(item, path) || written.includes(path) || isItsRoadmap(snapshot, item, path);
  const notes = item.documents
    .filter(({ role }) => role === 'fix-note' || role === 'ff-note')
    .map(({ path }) => changesIn(snapshot.source(path)))
    .join('\n')
    .replace(/\\(?=[_*[\]~])/g, '')
    .replaceAll('\\', '/');

  const isNamed = ({ path }: ChangedFile): boolean =>
    notes.includes(fileName(path)) &&
    endingsOf(path).some((ending) => mentions(notes, ending) && (ending === path || meansOneFile(ending)));
  const meansOneFile = (ending: string): boolean =>
    !snapshot.entry(ending) && changed.filter(({ path }) => `/${path}`.endsWith(`/${ending}`)).length === 1;
  const rest = changed.filter((file) => !isOwn(file));
  return {
    own: changed.filter(isOwn),
    named: rest.filter(isNamed),
    others: rest.filter((file) => !isNamed(file)),
  };
}

function isItsRoadmap(snapshot: Snapshot, { kind, root, name }: Item, path: string): boolean {
  if (kind !== 'feature' || !isWithin(path, joinPath(root, 'roadmap'))) return false;
  return /(?:roadmap\.md|items\.ya?ml)$/.test(path) && mentions(snapshot.source(path).text, name);
}

/** The sections that list what changed; without any, all but those that name files for other reasons. */
function changesIn({ text, body, sections }: Source): string {
  const parts = sections.filter(({ heading }) => heading.level > 1);
  const likely = parts.filter(({ title }) => !NOT_CHANGES.test(title));
  const lists = likely.filter(({ title }) => CHANGES.test(title));
  const chosen =
    lists.length > 0 ? lists : likely.filter(({ heading }) => heading.level === parts[0]?.heading.level);
  return parts.length === 0 ? body : chosen.map(({ start, end }) => text.slice(start, end)).join('\n');
}

/** `a/b.ts` and `b.ts`: notes often leave the first folders out. */
function endingsOf(path: string): string[] {
  return path.split('/').map((_, index, names) => names.slice(index).join('/'));
}

function mentions(text: string, name: string): boolean {
  return RegExp(String.raw`(?<![\w./-])(?:\./)?${literally(name)}(?![\w/-]|\.\w)`).test(text);
}

export function obstacleMessage(obstacle: GitObstacle): string {
  switch (obstacle) {
    case 'no-git':
      return t('Git was not found. Install it, or put it on the PATH.');
    case 'no-repository':
      return t('This project is not in a git repository, or git does not trust the owner of its folder.');
    case 'conflict':
      return t('Some files have unresolved conflicts. Resolve them first.');
    default:
      return t(
        'A {0} is under way, so chosen files cannot be committed on their own. Finish or abort it first.',
        obstacle,
      );
  }
}
