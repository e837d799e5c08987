import { Buffer } from 'node:buffer';
import { applyEdits, type TextEdit } from '../../text/edits';
import { Source } from '../../workspace/source';

/** Edits for a file as the steps before have left it. */
export type Step = (source: Source) => readonly TextEdit[];

export function afterSteps(source: Source, steps: readonly Step[]): Source {
  return steps.reduce((current, step) => {
    const edits = step(current);
    return edits.length === 0
      ? current
      : new Source(source.path, Buffer.from(applyEdits(current.text, edits)));
  }, source);
}
