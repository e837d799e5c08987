import type { AnyPage } from '../page';

export const CLOSING_PAGES: readonly AnyPage[] = [];
