// Completion, hover and Go to Definition for the fields of frontmatter and YAML.
import { CONFIG_FILE, documentAt, unitAt, type Document } from '../rules/documents';
import { LEVELS } from '../rules/config';
import { RULE_NAMES } from '../rules/index';
import { schemaOf } from '../rules/schema';
import { findTarget, slugsIn, targetsOf, type Target } from '../rules/targets';
import type { Span } from '../text/edits';
import { endOfLine, linesOf, startOfLine } from '../text/lines';
import { statusOf, titleOf } from '../workflows/common/document';
import { fileName, isWithin } from '../workspace/files';
import type { Place } from '../workspace/problem';
import type { Snapshot } from '../workspace/snapshot';
import { phaseLabel } from './labels';

export interface Described {
  readonly title: string;
  /** Its phase or status. */
  readonly state: string | undefined;
  readonly at: Place;
}

export function describeTarget(snapshot: Snapshot, target: Target): Described {
  const items = unitAt(snapshot, target.file)?.items ?? [];
  const item = items.find(({ id }) => id === target.itemId) ?? items[0];
  if (item) return { title: item.title, state: phaseLabel(item.phase), at: item.at };
  const source = snapshot.source(target.file);
  return {
    title: source.field('pitch') ?? titleOf(source) ?? target.name,
    state: statusOf(source),
    at: target,
  };
}

/** What the slug at an offset names. */
export function slugAt(snapshot: Snapshot, path: string, offset: number): (Span & Described) | undefined {
  if (offset > snapshot.source(path).frontmatter.bodyStart) return undefined;
  const document = documentAt(snapshot, path);
  const slug = document && [...slugsIn(document)].find(({ start, end }) => start <= offset && offset <= end);
  const target = slug && findTarget(document, targetsOf(document, slug.key) ?? [], slug.written);
  return target && { start: slug.start, end: slug.end, ...describeTarget(snapshot, target) };
}

export interface Completions extends Span {
  /** True right after a colon, where a value needs a space first. */
  readonly needsSpace: boolean;
  readonly choices: readonly { readonly value: string; readonly target?: Target }[];
}

const KEY = /^(\s*(?:- +)?)([\w-]+):/;

/** Found from the lines and not the parsed tree, since half-typed YAML is rarely valid. */
export function completionsAt(snapshot: Snapshot, path: string, offset: number): Completions | undefined {
  const { text, frontmatter } = snapshot.source(path);
  const isInBody = offset >= frontmatter.bodyStart && frontmatter.bodyStart < text.length;
  if (frontmatter.start === undefined || offset < frontmatter.start || isInBody) return undefined;
  const document = documentAt(snapshot, path);
  if (!document) return undefined;

  const lineStart = startOfLine(text, offset);
  const typed = text.slice(lineStart, offset);
  const keysAbove = [...linesOf(text, frontmatter.start, lineStart)].flatMap((line) => {
    const [, indent, key] = KEY.exec(line.text) ?? [];
    return key === undefined ? [] : [{ key, isTop: indent === '', isBare: /:\s*(?:#|$)/.test(line.text) }];
  });
  const [, indent, ownKey] = KEY.exec(typed) ?? [];
  const listKey =
    /^\s*- +["']?[\w./-]*$/.test(typed) && keysAbove.at(-1)?.isBare ? keysAbove.at(-1)?.key : undefined;
  const within = indent === '' ? undefined : keysAbove.findLast(({ isTop }) => isTop)?.key;
  const choices = choicesFor(document, ownKey ?? listKey, within);
  if (choices.length === 0 || /\s#/.test(typed)) return undefined;

  const start = offset - (/(?<![\p{L}\p{N}_./-])[\p{L}\p{N}_./-]*$/u.exec(typed)?.[0].length ?? 0);
  const end =
    offset + (/^[\p{L}\p{N}_./-]*/u.exec(text.slice(offset, endOfLine(text, offset)))?.[0].length ?? 0);
  return { start, end, needsSpace: text.charAt(start - 1) === ':', choices };
}

function choicesFor(
  document: Document,
  key: string | undefined,
  within: string | undefined,
): Completions['choices'] {
  const { source, type } = document;
  if (fileName(source.path) === CONFIG_FILE && within === 'rules')
    return (key === undefined ? RULE_NAMES.map(({ id }) => id) : LEVELS).map((value) => ({ value }));
  if (key === undefined) return [];

  const { values = {}, entries = {}, name } = schemaOf(type);
  const fields = within === undefined ? values : Object.hasOwn(entries, within) ? entries[within] : undefined;
  const words = fields && Object.hasOwn(fields, key) ? fields[key] : undefined;
  if (words) return words.map((value) => ({ value }));
  // Only the field that repeats its folder's name may name the document itself.
  const isOther = ({ file, itemId }: Target): boolean => itemId !== undefined || !isWithin(source.path, file);
  return (targetsOf(document, key) ?? [])
    .filter((target) => isOther(target) !== (key === name && within === undefined))
    .map((target) => ({ value: target.name, target }));
}
