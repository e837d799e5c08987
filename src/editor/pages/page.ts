import type { Contract, Input, Output } from '../../pages/protocol';
import type { Refusal } from '../../workspace/plan';
import type { OpenProject } from '../projects/open-project';
import type { Projects } from '../projects/projects';

/** Made afresh for each call, so a page keeps nothing that could go stale. */
export interface PageContext {
  readonly projects: Projects;
  readonly project: OpenProject;
  /** The path in the project that the page is about. */
  readonly subject: string;
  readonly options: Readonly<Partial<Record<string, string>>>;
  readonly close: () => void;
}

type Outcome<T> = T | Refusal | Promise<T | Refusal>;

/** The editor's half of a page. The other half is `webview/NAME/main.tsx`. */
export interface Page<C extends Contract> {
  readonly name: string;
  readonly requests: C['requests'];
  /** On its tab. */
  title(context: PageContext): string;
  /** Asked again whenever a file of the project changes, and after each request. */
  state(context: PageContext): Outcome<C['state']>;
  readonly handlers: {
    readonly [Name in keyof C['requests']]: (
      context: PageContext,
      input: Input<C, Name>,
    ) => Outcome<Output<C, Name>>;
  };
}

/** A page whose contract is out of sight. Each input has passed its schema before a handler sees it. */
export interface AnyPage extends Omit<Page<Contract>, 'handlers'> {
  readonly handlers: Readonly<Record<string, (context: PageContext, input: never) => unknown>>;
}
