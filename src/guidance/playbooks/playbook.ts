import type { YamlRecord } from '../../text/yaml/write';
import type { Outline, Wording } from '../../workflows/common/template';

/** For a document that no command creates. Every other template comes from the command that a playbook names. */
export interface Sketch {
  readonly path: string;
  /** Undefined where a command has written the frontmatter. */
  readonly fields?: YamlRecord;
  readonly outline: Outline;
}

/** Its words are the person's, to the agent. `ROOT` and `ID` are filled in where they are known. */
export interface Playbook {
  readonly title: Wording;
  readonly aim: Wording;
  /** How to create or find the item. Left out when the prompt is for one. */
  readonly start?: Wording;
  /** The judgement. A project's own playbook, or an installed skill, takes its place. */
  readonly steps: readonly Wording[];
  /** The files to leave behind, in the form that Stablehand reads. */
  readonly result: Wording;
  readonly sketch?: Sketch;
  /** What the person does next. */
  readonly gate: Wording;
  /** The folder whose documents settle its language, if not the root's work. */
  readonly folder?: string;
}
