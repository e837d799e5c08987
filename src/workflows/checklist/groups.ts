import { detailOf, type Entry } from './read';

export interface GroupedCheck {
  readonly entry: Entry;
  /** Its place in the checklist, counted from 0. */
  readonly index: number;
  /** Its source as written, where that says more than the group's title. */
  readonly source: string | undefined;
}

export interface CheckGroup {
  /** Empty for the checks that name no source. */
  readonly title: string;
  readonly checks: readonly GroupedCheck[];
}

/** A second source, or a remark on the first. */
const FURTHER = / [/+&|—–-] |[(（:：;；,，、]/;
/** Such as `2.3`, `§4`, `#1`, `S1-S3` and `第 2 节`. */
const NUMBER =
  /(?:第 ?|[§#] ?|(?<![\w./-]))[A-Z]{0,3}-?\d+(?:[.~–/-][A-Z]{0,3}\d+)*[a-z]?(?![\w/-]|\.\w)(?: ?[节条步章])?/g;

/** In the order that sources first occur. "Scenario 3" and "scenario 4 (empty list)" are one source. */
export function groupBySource(checks: readonly Entry[]): CheckGroup[] {
  const groups = new Map<string, { title: string; checks: GroupedCheck[] }>();
  checks.forEach((entry, index) => {
    const source = detailOf(entry, 'source');
    const title = titleOf(source ?? '');
    const key = title.toLowerCase().replace(/[\s_-]/g, '');
    const group = groups.get(key) ?? { title, checks: [] };
    groups.set(key, group);
    group.checks.push({ entry, index, source: source === title ? undefined : source });
  });
  return [...groups.values()].sort((a, b) => Number(a.title === '') - Number(b.title === ''));
}

function titleOf(source: string): string {
  const [first = ''] = source.split(FURTHER, 1);
  return first.replace(NUMBER, ' ').replace(/\s+/g, ' ').trim() || source;
}
