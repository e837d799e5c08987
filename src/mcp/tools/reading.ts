import { t } from '@vscode/l10n';
import * as z from 'zod/mini';
import { promptWithLeads } from '../../cli/audit/leads';
import { diagnoseProject } from '../../cli/code-host';
import { Refused } from '../../cli/failures';
import type { Session } from '../../cli/session';
import { handOff } from '../../guidance/actions';
import { inboxOf } from '../../guidance/inbox';
import { detailsJson, detailsOf } from '../../guidance/item-details';
import { itemJson, problemJson } from '../../guidance/json';
import { matchesFilter } from '../../guidance/lookup';
import { SearchIndex } from '../../guidance/search/search-index';
import { snippetOf } from '../../guidance/search/snippet';
import { countsAsWork } from '../../workflows/knowledge/types';
import { isWithin } from '../../workspace/files';
import { isOpen, newestFirst, type Item } from '../../workspace/item';
import type { Problem } from '../../workspace/problem';
import { PAGE_SIZE, pageNumber, pageOf } from '../paging';
import { described, itemId, optional, tool } from '../tool';

export const status = tool({
  name: 'status',
  description: 'List open work with its phase, progress, next step and who it waits on. Yours comes first.',
  writes: false,
  input: {
    all: optional(z.boolean(), 'Include closed work and knowledge'),
    filter: optional(z.string(), 'Words in the id, title, phase or tags'),
    page: pageNumber,
  },
  run: ({ index, isInUse }, { all, filter = '', page }) => {
    const wanted = index.items.filter(
      (item) => (all === true || (isOpen(item) && countsAsWork(item))) && matchesFilter(item, filter),
    );
    const [agents, persons] = [inboxOf(wanted, 'agent'), inboxOf(wanted, 'person')];
    const ordered = new Set([
      ...agents,
      ...persons,
      ...wanted.filter(isOpen),
      ...wanted.toSorted(newestFirst),
    ]);
    const [items, paging] = pageOf([...ordered], page);
    return {
      notice: isInUse ? undefined : notSetUp(),
      waiting: { agent: agents.length, person: persons.length },
      items: items.map(itemJson),
      ...paging,
      problems: index.problems.length > 0 ? index.problems.slice(0, PAGE_SIZE).map(problemJson) : undefined,
    };
  },
});

export function notSetUp(): string {
  return t(
    'There is no CodeStable root here. Give `folder` if the project is elsewhere, or ask the person to set it up ("stablehand init").',
  );
}

export const show = tool({
  name: 'show',
  description: 'One item: its files, numbered steps and checks, gate conditions and related knowledge.',
  writes: false,
  input: {
    id: itemId,
    prompt: optional(z.boolean(), 'Give the instructions for your next step instead'),
    page: pageNumber,
  },
  run: async (session, { id, prompt, page }) => {
    const item = session.item(id);
    if (prompt) return { item: itemJson(item), prompt: await nextPrompt(session, item) };
    const details = detailsOf(session.project.snapshot(), session.index.items, item, session.settings);
    // The three lists turn their pages together.
    const { checklist, parts } = details;
    const longest = Math.max(checklist.steps.length, checklist.checks.length, parts.length);
    const cut = <T>(list: readonly T[]): T[] => pageOf(list, page, longest)[0];
    const shown = {
      checklist: { steps: cut(checklist.steps), checks: cut(checklist.checks) },
      parts: cut(parts),
    };
    return { item: detailsJson({ ...details, ...shown }), nextPage: pageOf([], page, longest)[1].nextPage };
  },
});

export function nextPrompt(session: Session, item: Item): Promise<string> {
  const outcome = handOff(session.project.snapshot(), item, session.settings);
  if (outcome.kind === 'refusal') throw new Refused(outcome);
  return promptWithLeads(session, outcome);
}

export const search = tool({
  name: 'search',
  description:
    "Ranked search of the project's designs, issues, decisions and other documents, in any language.",
  writes: false,
  input: {
    query: described(
      z.string(),
      'Words, "phrases" and field filters such as doc_type=decision or tags~=auth',
    ),
    page: pageNumber,
  },
  run: ({ project, roots, index }, { query, page = 1 }) => {
    // A companion workflow's folder holds much else, so only its items are searched.
    const elsewhere = index.items.filter(({ root }) => !roots.includes(root)).map(({ path }) => path);
    const documents = new SearchIndex(project.files, [...roots, ...elsewhere]);
    Array.from(documents.update());
    const { best, total } = documents.search(query, page * PAGE_SIZE);
    const [hits, paging] = pageOf(best, page, total);
    const snapshot = project.snapshot();
    const results = hits.map(({ entry: { path, title }, needles }) => {
      const source = snapshot.source(path);
      const { text, match } = snippetOf(source, needles);
      const items = index.itemsAt(path);
      const owner = items.find((item) => item.documents.some((each) => each.path === path)) ?? items[0];
      return { ...source.placeAt(match.start), title, text, id: owner?.id };
    });
    return { results, ...paging };
  },
});

const SEVERITIES: readonly Problem['severity'][] = ['error', 'warning', 'info'];

export const doctor = tool({
  name: 'doctor',
  description: 'List problems in the documents, errors first. Run it after writing, and mend what is yours.',
  writes: false,
  input: { id: optional(z.string(), "Only this item's"), page: pageNumber },
  run: async (session, { id, page }) => {
    const item = id === undefined ? undefined : session.item(id);
    const own = item ? [item.path, ...item.documents.map(({ path }) => path)] : [''];
    const found = await diagnoseProject(session);
    const [errors = [], warnings = [], remarks = []] = SEVERITIES.map((wanted) =>
      found.filter(({ file, severity }) => severity === wanted && own.some((path) => isWithin(file, path))),
    );
    const [problems, paging] = pageOf([...errors, ...warnings, ...remarks], page);
    return {
      notice: session.isInUse ? undefined : notSetUp(),
      errors: errors.length,
      warnings: warnings.length,
      problems: problems.map(problemJson),
      ...paging,
    };
  },
});
