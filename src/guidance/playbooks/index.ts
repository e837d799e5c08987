import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import type { Settings } from '../../workflows/workflow';
import { createFile, planOf, type Action } from '../../workspace/plan';
import { topOf } from '../../workspace/problem';
import { ROOT_NAMES } from '../../workspace/roots';
import type { Snapshot } from '../../workspace/snapshot';
import { attentionIn, relatedNotes } from '../prompt/context';
import { languageOfRoot } from '../prompt/language';
import { listed, paragraphs } from '../prompt/text';
import { texts } from './load';
import { overridePath } from './override';
import { numberedSteps, playbookFor, type Occasion } from './render';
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
export function promptForStage(wanted: StageRequest): string {
  const occasion = occasionOf(wanted);
  const { snapshot, root, stage } = occasion;
  const lines = wanted.request.split(/\r\n|\r|\n/).map(oneLine);
  const quoted = lines.filter((line) => line !== '').map((line) => `> ${line}`);
  return paragraphs([
    t('Stage: {0} ({1})', stage, describeStage(stage)),
    quoted.length > 0
      ? [t('My request:'), ...quoted].join('\n')
      : t('If I have not said what this is about, ask me first.'),
    listed(t('Read first:'), attentionIn(snapshot, root)),
    quoted.length > 0 ? relatedNotes(snapshot, root, wanted.request) : '',
    playbookFor(occasion),
  ]);
}

/** Starts the project's own playbook for a stage, from the numbered list of ours. */
export function overridePlaybook(root: string, stage: Stage, settings: Settings): Action {
  return (snapshot) => {
    const path = overridePath(root, stage);
    const text = `${numberedSteps(occasionOf({ snapshot, root, stage, request: '', settings }))}\n`;
    return planOf({ title: t('Override the playbook {0}', stage), reveal: topOf(path) }, [
      createFile(snapshot, path, text, t('create from the built-in playbook')),
    ]);
  };
}

function occasionOf({ snapshot, root = ROOT_NAMES[0], stage, request, settings }: StageRequest): Occasion {
  const { folder } = texts().PLAYBOOKS[stage];
  const language = languageOfRoot(snapshot, { root, settings, folder, words: request });
  return { snapshot, root, stage, settings, language };
}
