// The one protocol between the editor and every page. The editor sends a page its whole state whenever that
// changes; the page sends numbered requests, each checked against its schema on receipt.
import * as z from 'zod/mini';

export type Schemas = Readonly<Record<string, z.ZodMiniType>>;

/** What one page and the editor say to each other. A request missing from `replies` is answered with nothing. */
export interface Contract {
  readonly state: unknown;
  readonly requests: Schemas;
  readonly replies: object;
}

export type Input<C extends Contract, Name extends keyof C['requests']> = z.infer<C['requests'][Name]>;
export type Output<C extends Contract, Name> = Name extends keyof C['replies']
  ? C['replies'][Name]
  : undefined;
export type Result<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly message: string };

export const nothing = z.optional(z.undefined());
export const lineNumber = z.int().check(z.minimum(1));

/** Requests that every page may make. */
export const commonRequests = {
  open: z.object({ file: z.string(), line: lineNumber }),
  /** `from` is the path of the document that holds the link or reference. */
  openLink: z.object({ from: z.string(), href: z.string() }),
  openCode: z.object({
    from: z.string(),
    path: z.string(),
    lines: z.array(z.tuple([lineNumber, lineNumber])),
    symbol: z.optional(z.string()),
  }),
  close: nothing,
};

export interface CommonContract extends Contract {
  readonly requests: typeof commonRequests;
}

/** Enough to open a page again after the window reloads. */
export const address = z.object({
  page: z.string(),
  /** The project's folder. */
  folder: z.string(),
  /** The path in the project that the page is about: a document, a unit or a root. */
  subject: z.string(),
  options: z.record(z.string(), z.string()),
});
export type Address = z.infer<typeof address>;

/** Written into the page's HTML. */
export interface Setup {
  readonly address: Address;
  readonly messages: Readonly<Record<string, string>> | undefined;
  /** Where the page loads the project's images from. */
  readonly projectUrl: string;
}

export const pageMessage = z.discriminatedUnion('type', [
  z.object({ type: z.literal('ready') }),
  z.object({ type: z.literal('request'), id: z.int(), name: z.string(), input: z.optional(z.unknown()) }),
]);
export type PageMessage = z.infer<typeof pageMessage>;

export type EditorMessage =
  | { readonly type: 'state'; readonly state: Result<unknown> }
  | { readonly type: 'reply'; readonly id: number; readonly result: Result<unknown> };

/** What a gate will do, for a page to show before it does it. */
export interface GatePreview {
  readonly title: string;
  readonly verb: string;
  /** Sent back with the decision, which is refused if the documents are no longer these. */
  readonly subject: string;
  readonly advice: readonly string[];
  readonly changes: readonly { readonly file: string; readonly description: string }[];
}

/** A piece of a document, to be rendered. */
export interface Excerpt {
  readonly file: string;
  /** The line that `text` starts on. */
  readonly line: number;
  readonly text: string;
}
