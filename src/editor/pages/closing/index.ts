import type { AnyPage } from '../page';
import { acceptPage } from './accept';
import { approvalPage } from './approval';
import { commitPage } from './commit';

export const CLOSING_PAGES: readonly AnyPage[] = [acceptPage, approvalPage, commitPage];
