import { t } from '@vscode/l10n';
import type { Settings } from '../../workflows/workflow';
import { joinPath } from '../../workspace/files';
import type { Snapshot } from '../../workspace/snapshot';
import { listed, paragraphs } from '../prompt';
import { describeStage, type Stage } from './stages';

export { describeStage, isStage, STAGES, type Stage } from './stages';

export interface StageRequest {
  readonly snapshot: Snapshot;
  /** Undefined in a project that is not set up. */
  readonly root: string | undefined;
  readonly stage: Stage;
  /** The person's own sentence. It may be empty. */
  readonly request: string;
  readonly settings: Settings;
}

/** The whole prompt for a stage that has no item yet. */
export function promptForStage({ snapshot, root, stage, request }: StageRequest): string {
  const attention = joinPath(root ?? '', 'attention.md');
  return paragraphs([
    t('Stage: {0} ({1})', stage, describeStage(stage)),
    request.trim(),
    listed(t('Read first:'), root !== undefined && snapshot.entry(attention) ? [attention] : []),
  ]);
}
