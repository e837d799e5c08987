import { t } from '@vscode/l10n';
import { oneLine, truncate } from '../text/display';
import { setFrontmatter } from '../text/frontmatter';
import { nearest, withSuggestion } from '../text/nearest';
import { inList } from '../text/phrases';
import { itemsAt, nodeAt, textAt, type YamlNode, type YamlText } from '../text/yaml/nodes';
import { isRealDate, renderScalar } from '../text/yaml/write';
import { statusOf } from '../workflows/common/document';
import { slugOf } from '../workflows/common/unit';
import { meaningOf, statusWord } from '../workflows/common/vocabulary';
import { severityOf } from '../workflows/issue/read';
import { fileName, withoutExtension } from '../workspace/files';
import type { Fix } from '../workspace/problem';
import type { Source } from '../workspace/source';
import type { Document } from './documents';
import { fixIn, lineAt, type Flaw, type Rule } from './rule';
import { schemaOf, type Schema } from './schema';

function textNodeAt(node: YamlNode | undefined, key: string): YamlText | undefined {
  const found = nodeAt(node, key);
  return found?.kind === 'text' && found.value.trim() !== '' ? found : undefined;
}

function changeTo(source: Source, node: YamlText, value: string, kind: Fix['kind']): Fix {
  const edit = { start: node.start, end: node.end, text: renderScalar(value, true) };
  return fixIn(source, kind, t('Change to "{0}"', value), [edit]);
}

function shown({ value }: YamlText): string {
  return truncate(oneLine(value), 60);
}

/** The name of a document's folder of work, or its own. */
function ownName({ item, location, source }: Document): string {
  return item ? location.name : withoutExtension(fileName(source.path));
}

const missingField: Rule = {
  id: 'missing-field',
  severity: 'warning',
  saidByGates: true,
  *check(document) {
    const { source, type, item } = document;
    // Most standing documents do without frontmatter.
    if (!item && source.frontmatter.start === undefined) return;
    const { required = [], name } = schemaOf(type);
    const isGiven = (key: string): boolean => {
      if (key === 'status') return statusOf(source) !== undefined;
      if (key === 'severity') return severityOf(source) !== undefined;
      // An empty list is an answer, and so is a field that a template left to be filled.
      return nodeAt(source.data, key) !== undefined;
    };
    const missing = required.filter((key) => !isGiven(key));
    if (missing.length === 0) return;
    const derived = missing.find((key) => key === name);
    const edits =
      derived && setFrontmatter(source.text, source.frontmatter, { [derived]: ownName(document) });
    yield {
      at: lineAt(0),
      message: t('The frontmatter lacks {0}. Add what is missing.', inList(missing)),
      fix: edits ? fixIn(source, 'mechanical', t('Add the field "{0}"', derived), edits) : undefined,
    };
  },
};

/** Words that real documents use in place of the method's, and that mislead nobody. */
const TOLERATED: Readonly<Partial<Record<string, RegExp>>> = {
  status:
    /^(?:active|current|proposed|planned|paused|on-hold|deferred|skipped|n-?a|outdated|deprecated|archived|已?暂停)$/,
  severity: /^(?:p[0-3]\b|critical|blocker|high|medium|low|major|minor|important|[高中低])/,
  confidence: /^[高中低]/,
  suggested_action: /^(?:cs|easysdd)-(?:feat|arch|req|decide|roadmap)/,
  issue_path: /^fast/,
  path: /^fast/,
};

function* unknownValues(
  source: Source,
  map: YamlNode | undefined,
  values: Schema['values'] = {},
): Generator<Flaw> {
  for (const [key, words = []] of Object.entries(values)) {
    const node = textNodeAt(map, key);
    if (!node) continue;
    const word = statusWord(node.value);
    const isKnown = words.some((each) => RegExp(`(?:^|-)${each}(?:-|$)`, 'i').test(word));
    if (isKnown || TOLERATED[key]?.test(word) || (key === 'status' && meaningOf(node.value) !== 'other'))
      continue;
    const meant = nearest(word, words);
    const message = t('"{0}" is not a known {1}. Use one of: {2}.', shown(node), key, inList(words));
    yield {
      at: node,
      message: withSuggestion(message, meant),
      // A status records somebody's verdict.
      fix:
        meant === undefined
          ? undefined
          : changeTo(source, node, meant, key === 'status' ? 'decision' : 'likely'),
    };
  }
}

const unknownValue: Rule = {
  id: 'unknown-value',
  severity: 'warning',
  *check({ source, type }) {
    const { values, entries = {} } = schemaOf(type);
    yield* unknownValues(source, source.data, values);
    // A roadmap item with such a status is in the unknown phase, which says as much.
    if (type === 'roadmap/items') return;
    for (const [list, fields] of Object.entries(entries)) {
      for (const entry of itemsAt(source.data, list) ?? []) yield* unknownValues(source, entry, fields);
    }
  },
};

const nameMismatch: Rule = {
  id: 'name-mismatch',
  severity: 'warning',
  *check(document) {
    const { source, type, item } = document;
    const { name: key } = schemaOf(type);
    const node = key === undefined ? undefined : textNodeAt(source.data, key);
    if (!node) return;
    const [name, written] = [ownName(document), node.value.trim()];
    // An architecture document is TYPE-SLUG.md or TYPE/SLUG.md, and its slug may leave the type out.
    const agrees = item
      ? written === name || written === slugOf(name)
      : `-${name}`.endsWith(`-${written}`) || source.path.replaceAll('/', '-').endsWith(`-${written}.md`);
    if (agrees) return;
    const message = item
      ? t('This says "{0}", but its folder is "{1}". Correct it, or move the file.', shown(node), name)
      : t('This says "{0}", but the file is "{1}". Correct it, or rename the file.', shown(node), name);
    yield { at: node, message, fix: changeTo(source, node, name, 'likely') };
  },
};

const DATE_FIELDS = ['created', 'date', 'updated', 'last_reviewed', 'fix_date'];

const badDate: Rule = {
  id: 'bad-date',
  severity: 'warning',
  *check({ source }) {
    for (const key of DATE_FIELDS) {
      const node = textNodeAt(source.data, key);
      const day = /^\d{4}-\d\d-\d\d(?!\d)/.exec(node?.value ?? '')?.[0];
      if (!node || (day !== undefined && isRealDate(day))) continue;
      const parts = /^(\d{4})[-/.年](\d\d?)[-/.月](\d\d?)日?$|^(\d{4})(\d\d)(\d\d)$/.exec(node.value);
      const meant = parts
        ?.slice(1)
        .filter(Boolean)
        .map((part) => part.padStart(2, '0'))
        .join('-');
      yield {
        at: node,
        message: t('"{0}" is not a date. Write a real day as YYYY-MM-DD.', shown(node)),
        fix:
          meant !== undefined && isRealDate(meant) ? changeTo(source, node, meant, 'mechanical') : undefined,
      };
    }
  },
};

const roadmapPair: Rule = {
  id: 'roadmap-pair',
  severity: 'warning',
  on: ['feature/design', 'feature/intent'],
  *check({ source }) {
    for (const [key, other] of [
      ['roadmap', 'roadmap_item'],
      ['roadmap_item', 'roadmap'],
    ] as const) {
      const node = textNodeAt(source.data, key);
      if (!node || !isName(node.value) || isName(textAt(source.data, other))) continue;
      yield {
        at: node,
        message: t(
          '"{0}" needs "{1}" beside it, or no roadmap is kept up. Give both or neither.',
          key,
          other,
        ),
      };
    }
  },
};

/** False for the ways of saying "none". */
export function isName(written = ''): boolean {
  return !/^(?:none|n\/?a|no|false|tbd|-|—|暂?无|待定|未启动)?$/i.test(written.trim());
}

export const FIELD_RULES: readonly Rule[] = [missingField, unknownValue, nameMismatch, badDate, roadmapPair];
