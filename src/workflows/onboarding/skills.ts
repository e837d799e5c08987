// CodeStable's own agent skills, where they are installed.
import { fileName, joinPath } from '../../workspace/files';
import { ROOT_NAMES, type RootName } from '../../workspace/roots';
import type { Snapshot } from '../../workspace/snapshot';

const SKILL_FOLDERS = '.claude .agents .codex .gemini .cursor .copilot .github .opencode .config/opencode'
  .split(' ')
  .map((agent) => `${agent}/skills`);
/** Each holds MARKETPLACE/PLUGIN/VERSION/skills. */
const PLUGIN_CACHES = ['.claude/plugins/cache', '.codex/plugins/cache'];
const SKILL_NAME = /^(?:cs|easysdd|codestable)(?:-|$)/;

export interface Skill {
  readonly name: string;
  /** The folder that holds it, as a person would write it. */
  readonly place: string;
  /** The root name that it looks for. */
  readonly reads: RootName;
}

/** `prefix` is how the snapshot's folder is written, such as `~/`. */
export function skillsIn(snapshot: Snapshot, prefix = ''): Skill[] {
  return [...SKILL_FOLDERS, ...pluginFolders(snapshot)].flatMap((folder) =>
    foldersIn(snapshot, folder).flatMap((path) => {
      if (!SKILL_NAME.test(fileName(path))) return [];
      const { text } = snapshot.source(`${path}/SKILL.md`);
      // A newer skill also names the older roots, to migrate them. One that names none is somebody else's.
      const reads = ROOT_NAMES.find((root) => RegExp(`(?<![\\w./-])${root.replace('.', '\\.')}/`).test(text));
      return reads ? [{ name: fileName(path), place: prefix + folder, reads }] : [];
    }),
  );
}

/** A cache keeps the versions that an update replaced, with skills that no longer exist. */
function pluginFolders(snapshot: Snapshot): string[] {
  const below = (folder: string): string[] => foldersIn(snapshot, folder);
  return PLUGIN_CACHES.flatMap(below)
    .flatMap(below)
    .flatMap((plugin) =>
      below(plugin)
        .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
        .slice(-1),
    )
    .map((version) => `${version}/skills`);
}

function foldersIn(snapshot: Snapshot, folder: string): string[] {
  return snapshot.list(folder).flatMap(({ name, isFolder }) => (isFolder ? [joinPath(folder, name)] : []));
}
