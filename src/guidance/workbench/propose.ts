// One pipeline for the request at hand. What comes first: an explicit instruction, uncommitted changes,
// branches to clean up, an open pull request, the pending pipeline, the request, and PRD.md's next step.
import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { isRefusal } from '../../workflows';
import { CHAIN_NAMES, chainLabel, CHAINS, ITEM_KINDS, PHASES, STEPS } from '../../workflows/codesop/chains';
import type { Chain, StepKey } from '../../workflows/codesop/chains';
import type { KeptStep } from '../../workflows/codesop/pipeline-file';
import { hasSkill } from '../../workflows/codesop/skills';
import type { Question } from '../../workflows/workflow';
import { isOpen, newestFirst, type Item } from '../../workspace/item';
import { findItem } from '../lookup';
import { doesAnything, leftBehind } from './clean-up';
import { isOnDefault } from './git-health';
import { progressOf, type Progress } from './progress';
import { readRequest, type Reading } from './request';
import type { Workbench } from './workbench';

export interface Wish {
  readonly request?: string;
  /** The person's own word on what kind of request it is. */
  readonly chain?: Chain;
  /** An explicit instruction to put nothing before the request. */
  readonly only?: boolean;
  /** Passes over the pending pipeline. */
  readonly replace?: boolean;
}

type Basis =
  'instruction' | 'uncommitted' | 'clean-up' | 'pull-request' | 'pending' | 'request' | 'item' | 'prd';

export interface Reason {
  readonly basis: Basis;
  readonly text: string;
}

export interface Proposal extends Progress {
  /** `pending` is the pipeline that is confirmed already. */
  readonly kind: 'proposal' | 'pending';
  /** In order of precedence. */
  readonly reasons: readonly Reason[];
}

interface Part extends Reason {
  readonly keys: readonly StepKey[];
  readonly request?: string;
  readonly itemKind?: string;
  readonly item?: Item;
}

export function propose(bench: Workbench, wish: Wish, today: string): Proposal | Question {
  const request = oneLine(wish.request ?? '');
  const reading = readRequest(request);
  const isExplicit = (wish.only ?? false) || reading.isExplicit;
  const first = isExplicit ? [] : unfinished(bench, reading);

  const { pipeline } = bench;
  if (pipeline?.next && !isExplicit && !wish.replace) {
    const pending: Reason = { basis: 'pending', text: t('A confirmed pipeline has steps left.') };
    return {
      ...pipeline,
      kind: 'pending',
      reasons: [...first.filter((part) => !covers(pipeline, part)).map(reasonOf), pending],
    };
  }

  const isAsked = request !== '' || wish.chain !== undefined;
  const hasPullRequest = first.some(({ basis }) => basis === 'pull-request');
  const main = isAsked
    ? requested(bench, request, wish.chain ?? reading.chain, isExplicit)
    : hasPullRequest
      ? undefined
      : planned(bench);
  if (!main && (isAsked || first.length === 0)) return chainQuestion(request);

  const parts = main ? [...first, main] : first;
  const keys = parts
    .flatMap((part) => part.keys)
    .flatMap((key) => (key === 'branch' ? branching(bench, first, reading) : [key]));
  const { itemKind: kind, item } = main ?? {};
  const others = bench.items.filter((each) => each.kind === kind && (each.date ?? '') >= today);
  const kept = {
    request: main?.request ?? '',
    date: today,
    steps: keys.map((key) => startingState(bench, key)),
    ...(kind && { kind, ...(item ? { item: item.path } : { others: others.map(({ path }) => path) }) }),
  };
  const reasons = parts.map(reasonOf);
  return { ...progressOf(kept, bench.items, bench.installed), kind: 'proposal', reasons };
}

function reasonOf({ basis, text }: Part): Reason {
  return { basis, text };
}

/** What git shows to be left over, which comes before new work. */
function unfinished({ git }: Workbench, { ignoresChanges }: Reading): Part[] {
  if (git.kind !== 'git') return [];
  const parts: Part[] = [];
  if (git.changes.length > 0 && !ignoresChanges)
    parts.push({ basis: 'uncommitted', text: t('There are uncommitted changes.'), keys: ['finish-changes'] });
  // Clean Up would refuse the changes that are to stay.
  if (doesAnything(leftBehind(git)) && (git.changes.length === 0 || !ignoresChanges))
    parts.push({ basis: 'clean-up', text: t('Branches are left behind.'), keys: ['clean-up'] });
  if (typeof git.pullRequest === 'object') {
    const text = t('Pull request #{0} is open.', git.pullRequest.number);
    parts.push({ basis: 'pull-request', text, keys: ['review-pr', 'take-feedback', 'finish'] });
  }
  return parts;
}

/** Work under way leaves changes and a branch, which its own last steps see to. */
function covers({ steps, kept }: Progress, { basis }: Part): boolean {
  const isPending = (...keys: StepKey[]): boolean =>
    steps.some(({ key, state }) => state === 'pending' && keys.includes(key));
  if (basis === 'clean-up') return isPending('clean-up', 'finish');
  return isPending('finish', 'finish-changes') || (basis === 'uncommitted' && kept.kind !== undefined);
}

function requested(
  bench: Workbench,
  request: string,
  chain: Chain | undefined,
  isExplicit: boolean,
): Part | undefined {
  const basis = isExplicit ? 'instruction' : 'request';
  const named = findItem(bench.items.filter(hasPhases), request);
  if (!isRefusal(named)) return { ...itemPart(named), basis };
  return (
    chain && {
      ...chainPart(bench, chain),
      basis,
      request,
      text: t('It is taken as "{0}".', chainLabel(chain)),
    }
  );
}

/** With nothing asked: the newest open item, else what PRD.md plans. */
function planned(bench: Workbench): Part | undefined {
  const [item] = bench.items.filter(hasPhases).sort(newestFirst);
  if (item) return itemPart(item);
  const request = bench.prd?.next?.text;
  if (request === undefined) return undefined;
  // A plan seldom says what kind of work it is, and the longest chain starts by asking.
  const part = chainPart(bench, readRequest(request).chain ?? 'feature');
  return { ...part, basis: 'prd', request, text: t('PRD.md names the next step.') };
}

function hasPhases(item: Item): boolean {
  return isOpen(item) && PHASES[item.kind] !== undefined;
}

function itemPart(item: Item): Part {
  const text = t('{0} is open.', item.id);
  return {
    basis: 'item',
    text,
    keys: PHASES[item.kind] ?? [],
    request: item.title,
    itemKind: item.kind,
    item,
  };
}

function chainPart({ roots }: Workbench, chain: Chain): Pick<Part, 'keys' | 'itemKind'> {
  const itemKind = roots.length > 0 ? ITEM_KINDS[chain] : undefined;
  return { keys: PHASES[itemKind ?? ''] ?? CHAINS[chain], itemKind };
}

function branching({ git }: Workbench, first: readonly Part[], { wantsWorktree }: Reading): StepKey[] {
  if (git.kind !== 'git') return [];
  if (wantsWorktree) return ['worktree'];
  const willLeave = first.some(
    ({ basis }) =>
      basis === 'pull-request' || (basis === 'clean-up' && leftBehind(git).switchTo !== undefined),
  );
  return git.branch === undefined || isOnDefault(git) || willLeave ? ['branch'] : [];
}

function startingState({ installed }: Workbench, key: StepKey): KeptStep {
  const { need, skills = [] } = STEPS[key];
  const isLeftOut = need === 'optional' && !skills.some((name) => hasSkill(installed, name));
  return { key, state: isLeftOut ? 'skipped' : 'pending' };
}

export function chainQuestion(request: string): Question {
  return {
    kind: 'question',
    key: 'chain',
    prompt: request === '' ? t('What do you want to do next?') : t('What kind of work is this?'),
    choices: CHAIN_NAMES.map((value) => ({ value, label: chainLabel(value) })),
  };
}
