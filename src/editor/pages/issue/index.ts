import type { AnyPage } from '../page';
import { fixPage } from './fix';
import { reportPage } from './report';

export const ISSUE_PAGES: readonly AnyPage[] = [reportPage, fixPage];
