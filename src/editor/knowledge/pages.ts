import type { AnyPage } from '../pages/page';
import { capturePage } from './capture-page';
import { checkPage } from './check';

export const KNOWLEDGE_PAGES: readonly AnyPage[] = [capturePage, checkPage];
