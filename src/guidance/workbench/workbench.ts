// What a person needs on coming back to a project.
import { findDocument, hasDrift, missingDocuments, usesCodesop } from '../../workflows/codesop/documents';
import { readPipeline } from '../../workflows/codesop/pipeline-file';
import { readPrd, type Prd } from '../../workflows/codesop/prd';
import {
  installedSkills,
  routingCoverage,
  type Coverage,
  type Installed,
} from '../../workflows/codesop/skills';
import { latestGate, type GateRecord } from '../../workflows/codesop/gate';
import type { Files } from '../../workspace/files';
import type { Item } from '../../workspace/item';
import type { Repository } from '../../workspace/repository';
import { Snapshot } from '../../workspace/snapshot';
import { readGit, type AskPullRequest, type GitHealth, type NoGit } from './git-health';
import { progressOf, type Progress } from './progress';

export interface WorkbenchHost {
  readonly snapshot: Snapshot;
  readonly roots: readonly string[];
  readonly items: readonly Item[];
  /** The user's home folder, where skills are installed. */
  readonly home: Files;
  /** Undefined in Restricted Mode. */
  readonly repository: Repository | undefined;
  readonly askPullRequest?: AskPullRequest;
}

export interface Workbench extends Pick<WorkbenchHost, 'roots' | 'items'> {
  readonly git: GitHealth | NoGit;
  readonly usesCodesop: boolean;
  readonly prd: Prd | undefined;
  /** What an agent reads first, of what exists. */
  readonly context: readonly string[];
  readonly missing: readonly string[];
  readonly drift: boolean | 'unknown';
  readonly gate: GateRecord | undefined;
  readonly installed: Installed;
  readonly coverage: Coverage | undefined;
  /** The confirmed pipeline. */
  readonly pipeline: Progress | undefined;
  readonly isPipelineDamaged: boolean;
}

export async function readWorkbench(host: WorkbenchHost): Promise<Workbench> {
  const { snapshot, roots, items } = host;
  const found = await readGit(host.repository, host.askPullRequest);
  const git = found.kind === 'git' ? found : undefined;
  const home = new Snapshot(host.home);
  const installed = installedSkills(home, snapshot);
  const [agents, prd] = ['AGENTS.md', 'PRD.md'].map((name) => findDocument(snapshot, name));
  const kept = readPipeline(snapshot);
  const ownChanges = git?.changes.map(({ path }) => path).filter((path) => !path.startsWith('../'));
  return {
    roots,
    items,
    git: found,
    usesCodesop: usesCodesop(snapshot),
    prd: prd === undefined ? undefined : readPrd(snapshot.source(prd), git?.branch),
    context: [agents, prd].filter((path) => path !== undefined),
    missing: missingDocuments(snapshot),
    drift: ownChanges ? hasDrift(ownChanges) : 'unknown',
    gate: latestGate(snapshot, git?.branch ?? ''),
    installed,
    coverage: routingCoverage(home, snapshot, installed),
    pipeline: typeof kept === 'object' ? progressOf(kept, items, installed) : undefined,
    isPipelineDamaged: kept === 'damaged',
  };
}
