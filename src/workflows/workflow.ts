import type { Files } from '../workspace/files';
import type { Item } from '../workspace/item';
import type { UnitReader } from '../workspace/item-index';
import type { Plan, Refusal } from '../workspace/plan';
import type { Snapshot } from '../workspace/snapshot';

export type Language = 'zh' | 'en';

/** What an action needs from its host besides the files. */
export interface Settings {
  /** The local day, as YYYY-MM-DD. */
  readonly today: string;
  /** The language of new documents; undefined follows the root. */
  readonly language: Language | undefined;
  /** Used in a root that has no documents to follow. */
  readonly interfaceLanguage: Language;
  /** The user's home folder, where a prompt looks for installed skills. */
  readonly home?: Files;
}

/** The person's answers so far, by the key of their question. */
export type Answers = Readonly<Partial<Record<string, string>>>;

export interface Choice {
  readonly value: string;
  readonly label: string;
  readonly detail?: string;
}

/** A gate needs a choice before it can make its plan. The host asks, and runs the action again. */
export interface Question {
  readonly kind: 'question';
  readonly key: string;
  readonly prompt: string;
  readonly choices: readonly Choice[];
  /** The value that stands when nobody can be asked. */
  readonly suggested?: string;
}

export interface Request {
  readonly snapshot: Snapshot;
  /** As the snapshot shows it now. */
  readonly item: Item;
  readonly settings: Settings;
  readonly answers: Answers;
}

/** What the agent is to do at one stage. */
export interface Brief {
  /** What the stage's playbook does not say. For a stage without one, all that the agent is told. */
  readonly task?: string;
  /** The files that it writes or changes. */
  readonly write: readonly string[];
  /** Set when this work is what keeps the phase's gate shut. */
  readonly unmet?: Refusal;
  /** The task is the whole prompt: CodeStable's conventions do not apply. */
  readonly standalone?: boolean;
}

export type GateAction = (request: Request) => Plan | Refusal | Question;

export interface Template {
  /** The role of the document that it creates. */
  readonly role: string;
  readonly start: (request: Request) => Plan | Refusal;
}

/** How a workflow's units stand on the board. */
export interface BoardPlace {
  /** The name of one of them. */
  label(): string;
  /** The name of a codicon. */
  readonly icon: string;
  /** The phases of open work, by column. */
  readonly phases: Readonly<Partial<Record<'start' | 'plan' | 'build' | 'accept', readonly string[]>>>;
}

/** A line of what `show` says. */
export interface Particular {
  readonly key: string;
  readonly label: string;
  readonly value: string | undefined;
  /** For one that is ticked off; null if it does not apply. */
  readonly done?: boolean | null;
}

/** What `show` adds for one kind of item, where that is too much for its `facts`. */
export interface Particulars {
  /** Further fields of the item's JSON. */
  readonly json: Readonly<Record<string, unknown>>;
  readonly sections: readonly {
    readonly heading: string;
    readonly form: 'values' | 'ticks';
    readonly lines: readonly Particular[];
  }[];
}

/** One kind of work. Its tables are keyed by the `action` of an item's next step. */
export interface Workflow extends UnitReader {
  /** The kind of its units, then that of their parts. */
  readonly kinds: readonly [string, ...string[]];
  /** The name of its group in a list. */
  label(): string;
  /** Listed even when a project has none. */
  readonly essential?: boolean;
  readonly board?: BoardPlace;
  readonly particulars?: (snapshot: Snapshot, item: Item) => Particulars | undefined;
  /** The person's steps. For one that is not here, Advance leads to the file where it is taken. */
  readonly gates?: Readonly<Partial<Record<string, GateAction>>>;
  /** The agent's steps. */
  readonly briefs?: Readonly<Partial<Record<string, (request: Request) => Brief>>>;
  /** The agent's steps that a person may start from a template instead. */
  readonly drafts?: Readonly<Partial<Record<string, Template>>>;
  /** By kind. */
  readonly drops?: Readonly<Partial<Record<string, (request: Request, reason: string) => Plan | Refusal>>>;
}
