import { t } from '@vscode/l10n';
import { oneLine, truncate } from '../../text/display';
import { minimatch } from '../../text/libraries';
import { elementsOf, memberOf, stringAt, stringsAt } from '../../text/json/read';
import { exclusionOf } from '../../workspace/exclusion';
import { isWithin, joinPath, relativePath, resolvePath } from '../../workspace/files';
import { refuse, type Refusal } from '../../workspace/plan';
import type { Snapshot } from '../../workspace/snapshot';
import { flawOf, jsonFile } from './json-file';
import { TRACES_FOLDER } from './layout';

const MAX_FOLDER_ENTRIES = 20_000;
const MAX_GLOB_LENGTH = 1000;
const GLOB_OPTIONS = { dot: true, nonegate: true, nocomment: true };
const UNTRACED_FOLDERS = new Set(['.git', 'node_modules']);

/** The id of the module that a file belongs to. */
export type ModuleMap = (path: string) => string | undefined;

/** By the globs of trace.config.json; without that, by the files that the low-level traces list. */
export function readModuleMap(snapshot: Snapshot, ids: Iterable<string>): ModuleMap | Refusal {
  const config = jsonFile(snapshot, `${TRACES_FOLDER}/trace.config.json`);
  if (!config) return mapByListedFiles(snapshot, ids);
  const flaw = flawOf(config);
  if (flaw) return refuse(flaw.message, flaw);

  // An absolute root is that of the machine that wrote it.
  const written = stringAt(config.root, 'projectRoot') ?? '';
  const base = /^(?:[/\\]|[a-z]:)/i.test(written) ? '' : (resolvePath('', written) ?? '');
  const excludes = stringsAt(config.root, 'globalExcludes');
  const listed = elementsOf(memberOf(config.root, 'modules'));
  const costly = [...excludes, ...listed.flatMap((module) => stringsAt(module, 'fileGlobs'))].find(isCostly);
  if (costly !== undefined) {
    const message = t('This glob is too intricate to match: {0}', truncate(oneLine(costly), 60));
    return refuse(message, config.source.placeAt(Math.max(0, config.source.text.indexOf(costly))));
  }
  const isExcluded = exclusionOf(excludes);
  const modules = listed.map((module) => ({
    id: stringAt(module, 'id'),
    globs: stringsAt(module, 'fileGlobs').map(
      (glob) => new (minimatch().Minimatch)(glob.replace(/^\.\//, ''), GLOB_OPTIONS),
    ),
  }));
  return (path) => {
    const inner = isWithin(path, base) ? relativePath(base, path) : undefined;
    if (inner === undefined || isExcluded(inner)) return undefined;
    return modules.find(({ id, globs }) => id !== undefined && globs.some((glob) => glob.match(inner)))?.id;
  };
}

/** The globs come from the repository, and some take for ever to expand or to match. */
function isCostly(glob: string): boolean {
  const count = (text: string, marks: RegExp): number => text.match(marks)?.length ?? 0;
  const isCostlyPart = (part: string): boolean => count(part, /\*+/g) > 4;
  return glob.length > MAX_GLOB_LENGTH || count(glob, /[{(]/g) > 6 || glob.split('/').some(isCostlyPart);
}

function mapByListedFiles(snapshot: Snapshot, ids: Iterable<string>): ModuleMap {
  const owners = new Map<string, string>();
  for (const id of ids) {
    const path = lowLevelTrace(snapshot, id);
    const trace = path === undefined ? undefined : jsonFile(snapshot, path);
    for (const file of elementsOf(memberOf(trace?.root, 'files'))) {
      const listed = resolvePath('', stringAt(file, 'filePath') ?? '');
      if (listed && !owners.has(listed)) owners.set(listed, id);
    }
  }
  return (path) => owners.get(path);
}

/** Looked up in the listing, so that an id cannot lead out of the folder. */
export function lowLevelTrace(snapshot: Snapshot, id: string): string | undefined {
  const folder = `${TRACES_FOLDER}/low-level`;
  const entry = snapshot.list(folder).find(({ name }) => name === `${id}.json`);
  return entry && joinPath(folder, entry.name);
}

/** A folder stands for the files in it. Any other path stands for itself, and need not exist. */
export function filesAt(snapshot: Snapshot, path: string): string[] {
  if (path !== '' && !snapshot.entry(path)?.isFolder) return [path];
  const [folders, files] = [[path], [] as string[]];
  for (const folder of folders) {
    if (folders.length + files.length > MAX_FOLDER_ENTRIES) break;
    for (const { name, isFolder, isLink } of snapshot.list(folder)) {
      if (!isFolder) files.push(joinPath(folder, name));
      else if (!isLink && !UNTRACED_FOLDERS.has(name)) folders.push(joinPath(folder, name));
    }
  }
  return files;
}
