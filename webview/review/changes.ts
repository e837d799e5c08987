// Marks in a rendered document what differs from an earlier rendering of it.
import { t } from '@vscode/l10n';
import { diffArrays } from 'diff';
import { overlap, wordsOf } from '../../src/text/word-overlap';
import { textNodesIn } from './blocks';

export const CHANGE = '.added, .removed, .edited';

const CONTAINER = 'ul, ol, li, blockquote, .table, table, thead, tbody';
const SAME_BLOCK = 0.3;
/** Past this, everything counts as replaced, which is still true. */
const LIMITS = { timeout: 300 };

export function markChanges(before: Element, after: Element): void {
  const [olds, news] = [[...before.children], [...after.children]];
  const parts = diffArrays(olds.map(lookOf), news.map(lookOf), LIMITS) ?? [];
  let gone: Element[] = [];
  let come: Element[] = [];
  for (const { added, removed, count } of parts) {
    if (removed) gone.push(...olds.splice(0, count));
    else if (added) come.push(...news.splice(0, count));
    else {
      markReplaced(after, gone, come, news[0]);
      [gone, come] = [[], []];
      olds.splice(0, count);
      news.splice(0, count);
    }
  }
  markReplaced(after, [...gone, ...olds], [...come, ...news], undefined);
}

function lookOf(block: Element): string {
  return block.outerHTML.replace(/ data-(?:line|last|code)="[^"]*"/g, '');
}

/** One run of old blocks gave way to one run of new ones, which ends at `next`. */
function markReplaced(
  parent: Element,
  gone: readonly Element[],
  come: readonly Element[],
  next: Element | undefined,
): void {
  const waiting = come.map((block) => ({ block, words: wordsOf(block.textContent) }));
  for (const old of gone) {
    const words = wordsOf(old.textContent);
    const only = gone.length === 1 && come.length === 1 && old.matches(CONTAINER) && old.tagName !== 'LI';
    const at = waiting.findIndex(
      (other) =>
        other.block.tagName === old.tagName &&
        other.block.className === old.className &&
        (only || overlap(words, other.words) >= SAME_BLOCK),
    );
    const passed = waiting.splice(0, at + 1);
    const partner = passed.pop()?.block;
    for (const { block } of passed) block.classList.add('added');
    if (partner) markEdited(old, partner);
    else parent.insertBefore(asRemoved(old), waiting[0]?.block ?? next ?? null);
  }
  for (const { block } of waiting) block.classList.add('added');
}

function asRemoved(block: Element): Element {
  for (const each of [block, ...block.querySelectorAll('[data-line]')]) each.removeAttribute('data-line');
  block.classList.add('removed');
  block.setAttribute('aria-description', t('Removed'));
  return block;
}

function markEdited(old: Element, block: Element): void {
  if (block.matches(CONTAINER)) {
    markChanges(old, block);
    return;
  }
  block.classList.add('edited');
  const isRow = block.tagName === 'TR' && old.children.length === block.children.length;
  if (isRow)
    [...block.children].forEach((cell, column) => {
      markWords(old.children[column]?.textContent ?? '', cell);
    });
  else markWords(old.textContent, block);
}

interface Edit {
  start: number;
  end: number;
  removed: string;
}

const segmenter = new Intl.Segmenter(undefined, { granularity: 'word' });

function editsBetween(before: string, after: string): Edit[] {
  const split = (text: string): string[] => Array.from(segmenter.segment(text), ({ segment }) => segment);
  const parts = diffArrays(split(before), split(after), LIMITS);
  if (!parts) return [{ start: 0, end: after.length, removed: before }];
  const edits: Edit[] = [];
  let at = 0;
  for (const { added, removed, value } of parts) {
    const text = value.join('');
    if (added || removed) {
      let edit = edits.at(-1);
      // Edits that only a space or one character parts read better as one.
      if (!edit || at - edit.end > 1) edits.push((edit = { start: at, end: at, removed: '' }));
      edit.removed += after.slice(edit.end, at) + (removed ? text : '');
      edit.end = at + (added ? text.length : 0);
    }
    if (!removed) at += text.length;
  }
  return edits;
}

function markWords(before: string, block: Element): void {
  const edits = editsBetween(before, block.textContent);
  const nodes = textNodesIn(block);
  if (nodes.length === 0 && before !== '') block.append(wrapped('del', before));
  let start = 0;
  for (const node of nodes) {
    const end = start + node.length;
    const pieces: (string | Element)[] = [];
    let copied = start;
    for (const edit of edits) {
      const begins = edit.start >= start && (edit.start < end || node === nodes.at(-1));
      if (!begins && (edit.start >= start || edit.end <= start)) continue;
      const [from, to] = [Math.max(edit.start, start), Math.min(edit.end, end)];
      pieces.push(node.data.slice(copied - start, from - start));
      if (begins && edit.removed !== '') pieces.push(wrapped('del', edit.removed));
      if (to > from) pieces.push(wrapped('ins', node.data.slice(from - start, to - start)));
      copied = to;
    }
    if (pieces.length > 0) node.replaceWith(...pieces, node.data.slice(copied - start));
    start = end;
  }
}

function wrapped(tag: 'ins' | 'del', textContent: string): Element {
  return Object.assign(document.createElement(tag), { textContent });
}
