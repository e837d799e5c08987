import type { SimpleGit } from 'simple-git';
import type { CodeHistory, Commit, HistoryObstacle, PathChange } from '../workspace/code-history';
import { pause } from './pause';

const RAW = ['--raw', '--no-abbrev', '-z', '--relative', '--find-renames', '--no-color'];
const LOG = ['log', ...RAW, '--root', '--date-order', '--no-show-signature', '--no-follow', '--date=short'];
const FORMAT = '--format=%x01%H %ct %cd %s';
const MOST_PATHSPECS = 16;
const DEEPEST_PATHSPEC = 12;

/** Remembers its answers until HEAD moves, so that checking a document as it is typed costs little. */
export class NodeCodeHistory implements CodeHistory {
  private head: string | undefined;
  private readonly logs = new Map<string, Commit[]>();
  private readonly blobs = new Map<string, Buffer | undefined>();

  constructor(
    private readonly project: string,
    private readonly isTrusted: () => boolean = () => true,
  ) {}

  async open(): Promise<HistoryObstacle | undefined> {
    if (!this.isTrusted()) return 'untrusted';
    const questions = ['--is-inside-work-tree', '--is-shallow-repository', '--revs-only', 'HEAD'];
    const answer = await this.run(['rev-parse', ...questions]).catch(() => '');
    const [inside, shallow, head] = answer.trim().split(/\s+/);
    if (inside !== 'true') return 'no-git';
    if (shallow === 'true') return 'shallow';
    if (head === this.head) return undefined;
    // A partial clone would fetch old versions over the network, one at a time.
    const promisors = await this.run(['config', '--get-regexp', String.raw`^remote\..*\.promisor$`]).catch(
      () => '',
    );
    if (promisors.includes(' true')) return 'shallow';
    this.head = head;
    this.logs.clear();
    this.blobs.clear();
    return undefined;
  }

  async files(): Promise<string[] | undefined> {
    if (!this.isTrusted()) return undefined;
    const kinds = ['--stage', '--deleted', '--others', '--exclude-standard'];
    const listing = await this.run(['ls-files', '-z', '-t', ...kinds]).catch(() => undefined);
    if (listing === undefined) return undefined;
    const paths = new Set<string>();
    let count = 0;
    for (const [, tag, mode, path = ''] of listing.matchAll(/(.) (?:(\d{6}) [\da-f]+ \d\t)?([^\0]*)\0/g)) {
      // A deleted file is listed as tracked, and then as removed. One outside a sparse checkout is skipped.
      if (tag === 'R' || tag === 'S') paths.delete(path);
      else paths.add(mode === '160000' ? `${path}/` : path);
      if (++count % 1000 === 0) await pause();
    }
    return [...paths];
  }

  changesTo(paths: readonly string[], since = 0): Promise<Commit[]> {
    const pathspecs = covering(paths).map((path) => `:(literal)${path}`);
    return this.log([`--max-age=${since}`, 'HEAD', '--', ...pathspecs]);
  }

  async removals(since: number): Promise<Commit[]> {
    if (this.head === undefined) return [];
    const [staged, committed] = await Promise.all([
      this.run(['diff-index', '--cached', ...RAW, '--diff-filter=DR', 'HEAD', '--']),
      this.log([`--max-age=${since}`, '--diff-filter=DR', 'HEAD', '--']),
    ]);
    return [{ id: '', time: Infinity, day: '', subject: '', changes: await changesIn(staged) }, ...committed];
  }

  async contents(names: readonly string[]): Promise<Map<string, Buffer>> {
    const wanted = [...new Set(names)].filter((name) => fitsOnLine(name) && !this.blobs.has(name));
    if (wanted.length > 0 && this.head !== undefined) {
      const git = await this.git(`${wanted.join('\n')}\n`);
      const output = (await git.binaryCatFile(['--batch'])) as Buffer;
      let offset = 0;
      for (const name of wanted) {
        const start = output.indexOf('\n', offset) + 1;
        const [, type, size] = /^[\da-f]+ (\w+) (\d+)\n$/.exec(output.toString('utf8', offset, start)) ?? [];
        offset = size === undefined ? start : start + Number(size) + 1;
        this.blobs.set(name, type === 'blob' ? output.subarray(start, offset - 1) : undefined);
      }
    }
    const found = new Map<string, Buffer>();
    for (const name of names) {
      const blob = this.blobs.get(name);
      if (blob) found.set(name, blob);
    }
    return found;
  }

  private async log(options: readonly string[]): Promise<Commit[]> {
    if (this.head === undefined) return [];
    const key = options.join('\0');
    const known = this.logs.get(key);
    if (known) return known;
    const commits: Commit[] = [];
    for (const record of (await this.run([...LOG, FORMAT, ...options])).split('\x01')) {
      const [header, id, time, day = '', subject = ''] =
        /^([\da-f]{40,}) (\d+) (\S+) ([^\0]*)/.exec(record) ?? [];
      if (header === undefined || id === undefined) continue;
      const changes = await changesIn(record.slice(header.length));
      if (changes.length > 0) commits.push({ id, time: Number(time), day, subject, changes });
    }
    this.logs.set(key, commits);
    return commits;
  }

  private async run(command: readonly string[]): Promise<string> {
    return (await this.git()).raw(...command);
  }

  private async git(input?: string): Promise<SimpleGit> {
    const { simpleGit } = await import('simple-git');
    return simpleGit({ baseDir: this.project, input: () => input });
  }
}

/** A few paths that hold all of these; none for the whole project. Git tries every one on every commit. */
function covering(paths: readonly string[]): string[] {
  for (let depth = DEEPEST_PATHSPEC; depth > 0; depth--) {
    const folders = new Set(paths.map((path) => path.split('/', depth).join('/')));
    if (folders.size <= MOST_PATHSPECS) return [...folders];
  }
  return [];
}

function fitsOnLine(name: string): boolean {
  return !/[\r\n]/.test(name);
}

const CHANGE = /:\d+ \d+ ([\da-f]+) ([\da-f]+) (?:[RC]\d*\0([^\0]*)|\w+)\0([^\0]*)/g;

async function changesIn(raw: string): Promise<PathChange[]> {
  const blob = (id = ''): string | undefined => (/^0*$/.test(id) ? undefined : id);
  const changes: PathChange[] = [];
  for (const [, before, after, from, path = ''] of raw.matchAll(CHANGE)) {
    if (changes.push({ path, from, before: blob(before), after: blob(after) }) % 1000 === 1) await pause();
  }
  return changes;
}
