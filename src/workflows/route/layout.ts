// Where route keeps its files, and the words that they use.

export const ROUTE_HOME = '.claude';
export const GROUPS_FOLDER = `${ROUTE_HOME}/specs/groups`;
export const SESSION_FILE = `${ROUTE_HOME}/context/session.json`;
export const HANDOFFS_FOLDER = `${ROUTE_HOME}/context/archive`;
export const JOURNAL_FOLDER = `${ROUTE_HOME}/journal/entries`;
export const DECISIONS_FOLDER = `${ROUTE_HOME}/journal/decisions`;
export const TRACES_FOLDER = `${ROUTE_HOME}/traces`;

export const SIZES = ['oneoff-vibe', 'oneoff-spec', 'orchestrator', 'refactor', 'journal-only'] as const;
export type Size = (typeof SIZES)[number];

export const JOURNAL_TYPES = ['investigation', 'decision-record', 'hotfix'] as const;
export type JournalType = (typeof JOURNAL_TYPES)[number];

export const GROUP_ID = /^sg-[a-z\d-]+$/;
