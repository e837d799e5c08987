import { auditPage } from '../audit/page';
import { boardPage } from '../board/page';
import { KNOWLEDGE_PAGES } from '../knowledge/pages';
import { onboardingPage } from '../onboarding/page';
import { roadmapPage } from '../roadmap/page';
import { CLOSING_PAGES } from './closing';
import { ISSUE_PAGES } from './issue';
import type { AnyPage } from './page';
import { reviewPage } from './review';

export const PAGES: readonly AnyPage[] = [
  reviewPage,
  ...ISSUE_PAGES,
  ...CLOSING_PAGES,
  roadmapPage,
  auditPage,
  boardPage,
  onboardingPage,
  ...KNOWLEDGE_PAGES,
];
