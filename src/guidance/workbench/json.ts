// `workbench --json`. What is absent is null.
import type { Statement } from '../../workflows/codesop/prd';
import type { Question } from '../../workflows/workflow';
import type { CleanUp } from './clean-up';
import type { GitHealth } from './git-health';
import type { Progress } from './progress';
import type { Proposal } from './propose';
import { RECENT_COMMITS } from './summary-git';
import type { Workbench } from './workbench';

export function workbenchJson(bench: Workbench, next: Proposal | Question): object {
  const { git, prd, missing, drift, gate, coverage, pipeline } = bench;
  const text = (statement: Statement | undefined): string | null => statement?.text ?? null;
  return {
    git: git.kind === 'git' ? gitJson(git) : null,
    gitUnavailable: git.kind === 'git' ? null : { cause: git.kind, message: git.message },
    usesCodesop: bench.usesCodesop,
    prd: prd
      ? {
          file: prd.file,
          problem: text(prd.problem),
          product: text(prd.product),
          version: text(prd.version),
          updated: text(prd.updated),
          status: text(prd.status),
          stage: text(prd.stage),
          goal: text(prd.goal),
          next: text(prd.next),
          inProgress: prd.inProgress.map(text),
          blockers: prd.blockers.map(text),
          branchProgress: text(prd.branchProgress),
        }
      : null,
    documents: { missing, drift, gate: gate ?? null },
    skills: coverage ?? null,
    ...nextJson(next),
    finished: pipeline && !pipeline.next ? progressJson(pipeline) : null,
  };
}

/** Exactly one of `pipeline` and `question` is null. */
export function nextJson(next: Proposal | Question): object {
  if (next.kind === 'question') return { pipeline: null, question: next.prompt };
  const { reasons } = next;
  return { pipeline: { confirmed: next.kind === 'pending', reasons, ...progressJson(next) }, question: null };
}

function progressJson({ kept, steps, next, item }: Progress): object {
  return {
    request: kept.request,
    item: item?.id ?? null,
    next: next?.number ?? null,
    steps: steps.map(({ number, key, label, state, skill = null, installed = null, need = null }) => ({
      number,
      key,
      label,
      state,
      skill,
      installed,
      need,
    })),
  };
}

export function cleanUpJson({ switchTo, pull, deletes, kept, failure }: CleanUp): object {
  return {
    switchTo: switchTo ?? null,
    pull: pull ?? null,
    deletes: deletes.map(({ name, commit }) => ({ name, commit })),
    kept,
    failure: failure ?? null,
  };
}

function gitJson(git: GitHealth): object {
  const { branch = null, head = null, ahead, behind, changes, pullRequest, leftover } = git;
  return {
    branch,
    head,
    detached: branch === null,
    ahead,
    behind,
    underWay: git.obstacle ?? null,
    dirty: changes.length > 0,
    changes,
    commits: git.commits.slice(0, RECENT_COMMITS),
    pullRequest: pullRequest === 'none' ? null : pullRequest,
    defaultBranch: git.origin?.defaultBranch ?? null,
    orphans: git.orphans.map(({ name }) => name),
    leftover,
  };
}
