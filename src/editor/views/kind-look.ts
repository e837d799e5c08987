import type { Item, ItemDocument } from '../../workspace/item';
import type { Target } from '../projects/open-project';
import type { Row } from './row';

/** How the rows of one kind of item differ from the usual ones. */
export interface KindLook {
  /** In place of the usual facts beside the title. */
  readonly description?: (item: Item) => string | undefined;
  /** Further words for the manifest's menus to look for. */
  readonly flags?: (item: Item) => Readonly<Record<string, boolean>>;
  /** Shown above its documents. */
  readonly rows?: (parent: Row, target: Target) => Row[];
  /** For a document that `rows` shows already. */
  readonly hides?: (document: ItemDocument) => boolean;
  /** Set for items that are neither open nor closed. Their group is one plain list, in this order. */
  readonly listed?: (folder: string, newestFirst: readonly Item[]) => readonly Item[];
}

export type KindLooks = Readonly<Partial<Record<string, KindLook>>>;
