import { Buffer } from 'node:buffer';
import { t } from '@vscode/l10n';
import { FileError, fileName, joinPath, MAX_FILE_BYTES, type Files } from './files';
import { movesOf, refuse, type Action, type FileChange, type Plan, type Refusal } from './plan';
import { topOf } from './problem';
import { Snapshot } from './snapshot';
import { planUndo, undoStepsOf, type UndoRecord } from './undo';
import { StaleError, type Buffers, type LockedWriter, type Writer } from './writer';

const ATTEMPTS = 5;

/** A project folder as every surface uses it: read through snapshots, changed only by applying plans. */
export class Project {
  /** The disk, with unsaved buffers in place of their files. */
  readonly files: Files;

  constructor(
    disk: Files,
    readonly writer: Writer,
    private readonly buffers?: Buffers,
  ) {
    this.files = {
      list: (folder) => disk.list(folder),
      read: (path) => {
        const unsaved = buffers?.textOf(path);
        return unsaved === undefined || unsaved.length > MAX_FILE_BYTES
          ? disk.read(path)
          : Buffer.from(unsaved);
      },
    };
  }

  snapshot(): Snapshot {
    return new Snapshot(this.files);
  }

  /**
   * Applies the plan that `action` gives under the lock. `shown` is the plan it gave before, which a
   * person may have confirmed: other edits since then are taken in, but a changed decision is refused.
   */
  async apply(action: Action<{ kind: 'question' | 'hand-off' }>, shown: Plan): Promise<Plan | Refusal> {
    if (shown.changes.length === 0) return shown;
    return this.attempt(async (writer) => {
      const snapshot = this.snapshot();
      const plan = action(snapshot);
      if (plan.kind === 'refusal') return plan;
      if (plan.kind !== 'plan' || (shown.gate && decisionOf(plan) !== decisionOf(shown))) {
        const [first] = shown.changes;
        return refuse(
          t('The files changed after this was shown. Look at them again.'),
          first?.before ? topOf(first.path) : undefined,
        );
      }
      if (plan.changes.length === 0) return plan;
      const unsaved = this.unsavedAmongMoved(plan, snapshot);
      if (unsaved !== undefined) return refuseUnsaved(unsaved);
      const steps = undoStepsOf(plan, snapshot);
      const createdFolders = await this.write(writer, plan, []);
      for (const { keeps } of plan.changes) if (keeps !== undefined) writer.keep(keeps);
      writer.remember({ title: plan.title, time: Date.now(), ...steps, createdFolders });
      return plan;
    });
  }

  /** Gives the plan as it was made under the lock, with whatever else its action put into it. */
  async perform<Made extends Plan>(action: (snapshot: Snapshot) => Made | Refusal): Promise<Made | Refusal> {
    let latest = action(this.snapshot());
    if (latest.kind === 'refusal') return latest;
    const result = await this.apply((snapshot) => (latest = action(snapshot)), latest);
    return result.kind === 'refusal' ? result : latest;
  }

  get lastAction(): UndoRecord | undefined {
    return this.writer.lastAction();
  }

  async undo(): Promise<Plan | Refusal> {
    if (!this.lastAction) return planUndo(this.snapshot(), undefined);
    return this.attempt(async (writer) => {
      const record = this.lastAction;
      const snapshot = this.snapshot();
      const plan = planUndo(snapshot, record);
      if (plan.kind === 'refusal') return plan;
      const removed = plan.changes.find((change) => change.after === null && this.isUnsaved(change));
      const unsaved = removed?.path ?? this.unsavedAmongMoved(plan, snapshot);
      if (unsaved !== undefined) return refuseUnsaved(unsaved);
      await this.write(writer, plan, record?.createdFolders ?? []);
      writer.forgetLast();
      return plan;
    });
  }

  /** An agent takes no lock, so a file may change between reading and writing: then plan again. */
  private async attempt(work: (writer: LockedWriter) => Promise<Plan | Refusal>): Promise<Plan | Refusal> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.writer.withLock(work);
      } catch (error) {
        if (error instanceof FileError)
          return refuse(t('{0} was not written: {1}', error.path, error.message));
        if (!(error instanceof StaleError)) throw error;
        if (attempt === ATTEMPTS) {
          return refuse(
            t('Another program keeps changing {0}. Try again.', fileName(error.path)),
            topOf(error.path),
          );
        }
      }
    }
  }

  private write(writer: LockedWriter, { changes }: Plan, prune: readonly string[]): Promise<string[]> {
    const unsaved = changes.filter((change) => this.isUnsaved(change));
    const onDisk = changes.filter((change) => !unsaved.includes(change));
    const alongside = async (): Promise<void> => {
      if (unsaved.length > 0) await this.buffers?.edit(unsaved);
    };
    return writer.write(onDisk, { alongside, prune });
  }

  private isUnsaved({ path, before }: FileChange): boolean {
    return before !== null && this.buffers?.textOf(path) !== undefined;
  }

  /** Saving such a buffer later would bring the file back in its old place. */
  private unsavedAmongMoved({ changes }: Plan, snapshot: Snapshot): string | undefined {
    if (!this.buffers) return undefined;
    const paths = movesOf(changes).map(({ from }) => from);
    for (const path of paths) {
      if (this.buffers.textOf(path) !== undefined) return path;
      const entry = snapshot.entry(path);
      if (!entry?.isFolder || entry.isLink) continue;
      for (const { name } of snapshot.list(path)) paths.push(joinPath(path, name));
    }
    return undefined;
  }
}

function refuseUnsaved(path: string): Refusal {
  return refuse(t('Save or close {0} first.', fileName(path)), topOf(path));
}

function decisionOf({ title, gate, changes }: Plan): string {
  return JSON.stringify([title, gate?.subject, changes.map(({ path, description }) => [path, description])]);
}
