import { CLOSING_PAGES } from './closing';
import { ISSUE_PAGES } from './issue';
import type { AnyPage } from './page';

export const PAGES: readonly AnyPage[] = [...ISSUE_PAGES, ...CLOSING_PAGES];
