// The router reads its words only through this file, which the build loads on first use.
import type { Signal } from '../phrases';
import { BUILDING } from './building';
import { DOCUMENTS } from './documents';
import { MOODS } from './moods';
import { NOTES } from './notes';
import { TIDYING } from './tidying';
import { TOPICS } from './topics';
import { TROUBLE } from './trouble';

export { ADDITION, CROSS_CUTTING } from './building';
export * from './grammar';
export { DECIDED, RECORD } from './notes';
export * from './sizes';
export { RESTRUCTURE, SPEED_UP } from './tidying';
export { FIX } from './trouble';

export const SIGNALS: readonly Signal[] = [
  ...TROUBLE,
  ...BUILDING,
  ...TIDYING,
  ...NOTES,
  ...DOCUMENTS,
  ...TOPICS,
  ...MOODS,
];
