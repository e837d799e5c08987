import type { AnyPage } from '../page';

export const ISSUE_PAGES: readonly AnyPage[] = [];
