import { isMarkdown, isYaml, joinPath, withoutExtension } from '../../workspace/files';
import type { Item, ItemDocument } from '../../workspace/item';
import type { UnitLocation } from '../../workspace/item-index';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';

export interface Role {
  /** Endings of file names that have this role, besides the role's own name. */
  readonly aliases?: readonly string[];
  readonly docTypes?: readonly string[];
  /** Markdown unless said otherwise. */
  readonly format?: 'yaml' | 'either';
}

/** In the order that a person reads them. */
export type Roles<Name extends string> = Readonly<Record<Name, Role>>;

/** How a document's name is built: `slug-ROLE`, `UNIT-ROLE` or `ROLE`. */
export type Naming = 'slug' | 'unit' | 'bare';

const NOT_WORK =
  /^(?:readme(?:[._-].*)?|index|claude(?:\.local)?|agents?|gemini|qwen|copilot-instructions)\.md$/i;

/** A Markdown file that is more than a folder's README or instructions for an agent. */
export function isLooseDocument({ name, isFolder }: UnitLocation): boolean {
  return !isFolder && isMarkdown(name) && !NOT_WORK.test(name);
}

export function dateOf(name: string): string | undefined {
  return /^\d{4}-\d\d-\d\d/.exec(name)?.[0];
}

export function slugOf(name: string): string {
  return name.replace(/^\d{4}-\d\d-\d\d-(?=.)/, '');
}

export function documentName(unitName: string, naming: Naming, ending: string): string {
  return naming === 'bare' ? ending : `${naming === 'unit' ? unitName : slugOf(unitName)}-${ending}`;
}

interface Member<Name> {
  readonly path: string;
  readonly isFolder: boolean;
  role: Name | undefined;
  readonly naming: Naming | undefined;
}

/** The files of one folder of work, each with its role. */
export class Unit<Name extends string> {
  private readonly members: Member<Name>[];
  private typesRead = false;

  constructor(
    readonly snapshot: Snapshot,
    readonly location: UnitLocation,
    private readonly roles: Roles<Name>,
  ) {
    const slug = slugOf(location.name);
    const entries = snapshot.list(location.path).filter(({ name }) => !name.startsWith('.'));
    this.members = entries.map(({ name, isFolder }) => {
      const named = isFolder ? undefined : this.roleByName(name, slug);
      return { path: joinPath(location.path, name), isFolder, role: named?.role, naming: named?.naming };
    });
  }

  static of<Name extends string>(
    snapshot: Snapshot,
    { root, path, name }: Item,
    roles: Roles<Name>,
  ): Unit<Name> {
    return new Unit(snapshot, { root, path, name, isFolder: true }, roles);
  }

  /** The documents with this role. Exact names shut out the rest, so `load-test-report.md` stays evidence. */
  all(role: Name): Source[] {
    if (this.roles[role].docTypes && !this.members.some((member) => member.role === role)) this.readTypes();
    return this.pathsOf(role).map((path) => this.snapshot.source(path));
  }

  get(role: Name): Source | undefined {
    return this.all(role)[0];
  }

  /** How this unit's documents are named, where any shows it. */
  get naming(): Naming | undefined {
    return this.members.find(({ role, naming }) => naming && role !== 'approval-report')?.naming;
  }

  get documents(): ItemDocument[] {
    const order = Object.keys(this.roles);
    const rank = ({ role }: ItemDocument): number =>
      role === undefined ? order.length : order.indexOf(role);
    return this.members
      .map(({ path, isFolder, role }) => ({
        path,
        isFolder,
        role: role && this.pathsOf(role).includes(path) ? role : undefined,
      }))
      .sort((a, b) => rank(a) - rank(b));
  }

  private pathsOf(role: Name): string[] {
    const members = this.members.filter((member) => member.role === role);
    const exact = members.length > 1 ? members.filter(({ naming }) => naming) : members;
    const paths = (exact.length > 0 ? exact : members).map(({ path }) => path);
    return paths.length > 1 && paths.some(isYaml) ? paths.filter(isYaml) : paths;
  }

  private roleByName(file: string, slug: string): { role: Name; naming?: Naming } | undefined {
    const yaml = isYaml(file);
    if (!yaml && !isMarkdown(file)) return undefined;
    const stem = withoutExtension(file).toLowerCase();
    let loose: Name | undefined;
    for (const { role, ending, format } of endingsOf(this.roles)) {
      if (!stem.endsWith(ending) || (format !== 'either' && yaml !== (format === 'yaml'))) continue;
      const prefix = stem.slice(0, -ending.length);
      if (prefix === '') return { role, naming: 'bare' };
      if (prefix === `${slug.toLowerCase()}-`) return { role, naming: 'slug' };
      if (prefix === `${this.location.name.toLowerCase()}-`) return { role, naming: 'unit' };
      if (/[-_. ]$/.test(prefix)) loose ??= role;
    }
    return loose && { role: loose };
  }

  /** The last resort, since it has to open each file that its name did not place. */
  private readTypes(): void {
    if (this.typesRead) return;
    this.typesRead = true;
    const names = Object.keys(this.roles) as Name[];
    for (const member of this.members) {
      if (member.role || member.isFolder || !isMarkdown(member.path)) continue;
      const type = this.snapshot.source(member.path).field('doc_type')?.toLowerCase().replaceAll('_', '-');
      member.role = names.find((name) => type !== undefined && this.roles[name].docTypes?.includes(type));
    }
  }
}

interface Ending<Name> {
  readonly role: Name;
  readonly ending: string;
  readonly format: Role['format'];
}

const endings = new WeakMap<object, readonly Ending<string>[]>();

/** Longest first, so that `design-review` is tried before `review`. */
function endingsOf<Name extends string>(roles: Roles<Name>): readonly Ending<Name>[] {
  let found = endings.get(roles);
  if (!found) {
    found = Object.entries<Role>(roles)
      .flatMap(([role, { aliases = [], format }]) =>
        [role, ...aliases].map((ending) => ({ role, ending, format })),
      )
      .sort((a, b) => b.ending.length - a.ending.length);
    endings.set(roles, found);
  }
  return found as readonly Ending<Name>[];
}
