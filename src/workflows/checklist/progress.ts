import { t } from '@vscode/l10n';
import type { Item, NextStep } from '../../workspace/item';
import { topOf, type Place } from '../../workspace/problem';
import type { Source } from '../../workspace/source';
import { agentStep, unknown, type State } from '../common/state';
import {
  countChecks,
  countSteps,
  readChecklist,
  type Checklist,
  type EntryState,
  type ListName,
} from './read';

/** A checklist file and how far it has come. */
export class Progress {
  readonly entries: Checklist;
  readonly counts: Pick<Item, 'steps' | 'checks' | 'checklist'>;

  constructor(readonly source: Source) {
    this.entries = readChecklist(source);
    this.counts = source.obstacle
      ? { checklist: source.path }
      : { checklist: source.path, steps: countSteps(this.entries), checks: countChecks(this.entries) };
  }

  static of(source: Source | undefined): Progress | undefined {
    return source && new Progress(source);
  }

  get openSteps(): number {
    const { steps } = this.counts;
    return steps ? steps.total - steps.done : 0;
  }

  /** The first entry in one of these states. */
  placeOf(list: ListName, ...states: EntryState[]): Place {
    return this.source.placeAt(this.entries[list].find(({ state }) => states.includes(state))?.start ?? 0);
  }

  /** The agent's step while steps remain. */
  remainingSteps(action: string, label: string): NextStep {
    const reason = this.openSteps === 1 ? t('1 step remains') : t('{0} steps remain', this.openSteps);
    return agentStep(action, label, reason, this.placeOf('steps', 'pending', 'failed'));
  }

  /** The state of an item whose checklist does not say how far it is. */
  get unsettled(): State {
    if (this.entries.steps.length === 0)
      return unknown(t('The checklist has no steps.'), topOf(this.source.path));
    return unknown(t('No step in the checklist has a status.'), this.placeOf('steps', 'pending'));
  }
}
