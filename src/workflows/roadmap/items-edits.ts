// Changes to the items file, in the style that it is written in.
import type { Span, TextEdit } from '../../text/edits';
import { endOfLine, startOfLine } from '../../text/lines';
import { nodeAt, textsIn, type YamlMap, type YamlNode } from '../../text/yaml/nodes';
import { renderScalar, renderYaml, setFields, type FieldValues } from '../../text/yaml/write';
import type { Source } from '../../workspace/source';
import { appendBefore } from '../common/append';
import { entriesInYaml, type EntryFields } from './entries';
import type { Step } from './rewrite';
import { insertLines, moveSibling, usualGap } from './siblings';

function onNode(slug: string, edit: (text: string, node: YamlMap) => TextEdit[]): Step {
  return (source) => {
    const node = entriesInYaml(source).find((entry) => entry.slug === slug)?.node;
    return node ? edit(source.text, node) : [];
  };
}

function keyIn(node: YamlNode | undefined, ...keys: readonly [string, ...string[]]): string {
  return keys.find((key) => nodeAt(node, key)) ?? keys[0];
}

function lineEndOf(text: string, { end }: Span): number {
  return endOfLine(text, text.slice(0, end).trimEnd().length);
}

/** Each entry's lines, from its dash, with the comments right above it. A list in brackets has none. */
function blocksOf(source: Source): Span[] {
  const { text } = source;
  const list = nodeAt(source.data, keyIn(source.data, 'items', 'sub_features'));
  if (list?.kind !== 'list' || list.flow) return [];
  let previousEnd = 0;
  return entriesInYaml(source).flatMap(({ node }) => {
    if (!node) return [];
    const dashLine = startOfLine(text, text.lastIndexOf('-', node.start - 1));
    const comments = /$(?<=\n((?:[ \t]*#.*\r?\n)*))/.exec(text.slice(previousEnd, dashLine))?.[1] ?? '';
    previousEnd = lineEndOf(text, node);
    return [{ start: dashLine - comments.length, end: previousEnd }];
  });
}

export function addNode(fields: EntryFields): Step {
  return (source) => {
    const { text, data } = source;
    const model = entriesInYaml(source).at(-1)?.node;
    const written = renderYaml({
      [keyIn(model, 'slug', 'id')]: fields.slug,
      [keyIn(model, 'description', 'title', 'name')]: fields.description,
      depends_on: fields.dependsOn,
      status: 'planned',
      feature: null,
      minimal_loop: fields.minimalLoop,
      notes: fields.notes === '' ? (model && !nodeAt(model, 'notes') ? undefined : null) : fields.notes,
    });
    const before = model ? text.slice(startOfLine(text, model.start), model.start) : '';
    const dash = /^ *- +$/.test(before) ? before : model ? `${before.slice(2)}- ` : '  - ';
    const lines = dash + written.trimEnd().replaceAll('\n', `\n${' '.repeat(dash.length)}`);

    const blocks = blocksOf(source);
    const last = blocks.at(-1);
    if (last) return [insertLines(text, last.end, (usualGap(text, blocks) ?? '\n') + lines)];
    const empty = data?.kind === 'map' ? data.fields.get(keyIn(data, 'items', 'sub_features')) : undefined;
    if (!empty) return [appendBefore(source, text.length, `items:\n${lines}`)];
    if (empty.value.kind === 'list' ? empty.value.items.length > 0 : !isBlank(empty.value)) return [];
    return [
      { start: empty.key.end, end: Math.max(empty.value.end, empty.key.end + 1), text: ':' },
      insertLines(text, endOfLine(text, empty.value.end), `\n${lines}`),
    ];
  };
}

function isBlank(node: YamlNode): boolean {
  return node.kind === 'text' && node.value === '';
}

export function moveNode(from: number, beside: number): Step {
  const side = beside < from ? 'above' : 'below';
  return (source) => moveSibling(source.text, blocksOf(source), { from, beside, side });
}

export function setNodeFields(slug: string, values: FieldValues): Step {
  return onNode(slug, (text, node) => setFields(text, node, values));
}

export function describeNode(slug: string, description: string): Step {
  return onNode(slug, (text, node) =>
    setFields(text, node, { [keyIn(node, 'description', 'title', 'name')]: description }),
  );
}

export function renameNode(from: string, to: string): Step[] {
  const inDependencies: Step = (source) =>
    entriesInYaml(source)
      .flatMap(({ node }) => [...textsIn(nodeAt(node, 'depends_on'))])
      .filter(([, { value }]) => value === from)
      .map(([, { start, end }]) => ({ start, end, text: renderScalar(to, true) }));
  return [
    onNode(from, (text, node) => setFields(text, node, { [keyIn(node, 'slug', 'id')]: to })),
    inDependencies,
  ];
}

/** `slugs` has those that stay first, in their old order. */
export function setNodeDependencies(slug: string, slugs: readonly string[]): Step[] {
  const addField = onNode(slug, (text, node) =>
    nodeAt(node, 'depends_on') ? [] : setFields(text, node, { depends_on: null }),
  );
  const fill = onNode(slug, (text, node) => {
    const field = node.fields.get('depends_on');
    if (!field) return [];
    const { key, value } = field;
    const inFlow = `[${slugs.map((each) => renderScalar(each, true)).join(', ')}]`;
    if (value.kind !== 'list' || value.flow)
      return [
        { start: value.start, end: value.end, text: value.start === value.end ? ` ${inFlow}` : inFlow },
      ];
    if (slugs.length === 0) return [{ start: key.end, end: lineEndOf(text, value), text: ': []' }];
    return blockListEdits(text, value.items, slugs);
  });
  return [addField, fill];
}

/** Line by line, so that the comment on a dependency that stays is kept. */
function blockListEdits(text: string, items: readonly YamlNode[], slugs: readonly string[]): TextEdit[] {
  const [first] = items;
  if (!first) return [];
  const nameOf = (item: YamlNode): string => (item.kind === 'text' ? item.value : '');
  const dash = text.slice(startOfLine(text, first.start), first.start);
  const removals = items
    .filter((item) => !slugs.includes(nameOf(item)))
    .map((item) => {
      const start = startOfLine(text, item.start);
      return {
        start: start - (text.endsWith('\r\n', start) ? 2 : 1),
        end: endOfLine(text, item.end),
        text: '',
      };
    });
  const added = slugs.filter((each) => !items.some((item) => nameOf(item) === each));
  const lines = added.map((each) => `\n${dash}${renderScalar(each, false)}`).join('');
  return [...removals, insertLines(text, endOfLine(text, (items.at(-1) ?? first).end), lines)];
}
