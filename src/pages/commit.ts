import * as z from 'zod/mini';
import type { CommitScope } from '../guidance/commit-scope';
import type { Commit } from '../workspace/git';
import { nothing, type Contract } from './protocol';

export const commitRequests = {
  commit: z.object({ files: z.array(z.string()), message: z.string() }),
  /** Files outside the root change unnoticed. */
  refresh: nothing,
};

export interface Changes extends CommitScope {
  readonly branch: string | undefined;
  readonly message: string;
  /** Files whose editor holds edits that git cannot see. */
  readonly unsaved: readonly string[];
}

export interface CommitState {
  readonly name: string;
  readonly title: string;
  /** Why nothing can be committed now. */
  readonly obstacle?: string;
  readonly changes?: Changes;
}

export type CommitOutcome =
  | { readonly is: 'committed'; readonly commit: Commit | undefined }
  /** `output` is what git and its hooks printed. */
  | { readonly is: 'failed'; readonly output: string };

export interface CommitContract extends Contract {
  readonly state: CommitState;
  readonly requests: typeof commitRequests;
  readonly replies: { readonly commit: CommitOutcome };
}
