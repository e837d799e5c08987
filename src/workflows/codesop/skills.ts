// Which agent skills this machine has, and which the routing table asks for.
import { plainText } from '../../text/markdown/inline';
import { scanTables } from '../../text/markdown/table';
import type { Snapshot } from '../../workspace/snapshot';
import { skillsIn } from '../onboarding/skills';
import { ROUTING_TABLE } from './documents';

const PLUGINS_FILE = '.claude/plugins/installed_plugins.json';
const SKILL_FOLDERS = ['.claude/skills', '.agents/skills'];

export interface Installed {
  readonly plugins: ReadonlySet<string>;
  readonly skills: ReadonlySet<string>;
}

export interface Coverage {
  /** The routing table, as a person would write its path. */
  readonly table: string;
  readonly installed: readonly string[];
  readonly missing: readonly string[];
}

export function installedSkills(home: Snapshot, project: Snapshot): Installed {
  const skills = [home, project].flatMap((snapshot) => [
    ...SKILL_FOLDERS.flatMap((folder) => snapshot.list(folder).filter(({ isFolder }) => isFolder)),
    ...skillsIn(snapshot),
  ]);
  return { plugins: new Set(pluginsOf(home)), skills: new Set(skills.map(({ name }) => name)) };
}

/** `plugin:skill` comes with its plugin; a bare name is a folder of its own. */
export function hasSkill({ plugins, skills }: Installed, name: string): boolean {
  return name.includes(':') ? plugins.has(pluginOf(name)) : skills.has(name);
}

export function pluginOf(skill: string): string {
  return skill.replace(/:.*/, '');
}

/** Undefined without a routing table. */
export function routingCoverage(
  home: Snapshot,
  project: Snapshot,
  installed: Installed,
): Coverage | undefined {
  const [personal, shared] = [`.claude/${ROUTING_TABLE}`, `config/${ROUTING_TABLE}`];
  const isPersonal = home.entry(personal) !== undefined;
  if (!isPersonal && !project.entry(shared)) return undefined;
  const { text } = isPersonal ? home.source(personal) : project.source(shared);

  const found = new Map<string, boolean>();
  for (const { cells } of scanTables(text).flatMap(({ rows }) => rows)) {
    const [, , source, name = ''] = cells.map((cell) => plainText(cell).replaceAll('`', ''));
    if (name === '') continue;
    if (source === 'sp') found.set(name, installed.plugins.has('superpowers'));
    if (source === 'plugin') found.set(name, installed.plugins.has(pluginOf(name)));
    if (source === 'skill') found.set(name, installed.skills.has(name));
  }
  const names = [...found.keys()];
  return {
    table: isPersonal ? `~/${personal}` : shared,
    installed: names.filter((name) => found.get(name)),
    missing: names.filter((name) => !found.get(name)),
  };
}

/** Its keys read `name@marketplace`. */
function pluginsOf(home: Snapshot): string[] {
  try {
    const { plugins } = (JSON.parse(home.source(PLUGINS_FILE).text) ?? {}) as { plugins?: unknown };
    return Object.keys(plugins ?? {}).map((key) => key.replace(/(?<=.)@.*/, ''));
  } catch (error) {
    if (error instanceof SyntaxError) return [];
    throw error;
  }
}
