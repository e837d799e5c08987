import type { Signal } from '../phrases';
import { BUILDING } from './building';
import { DOCUMENTS } from './documents';
import { MOODS } from './moods';
import { NOTES } from './notes';
import { TIDYING } from './tidying';
import { TOPICS } from './topics';
import { TROUBLE } from './trouble';

export const SIGNALS: readonly Signal[] = [
  ...TROUBLE,
  ...BUILDING,
  ...TIDYING,
  ...NOTES,
  ...DOCUMENTS,
  ...TOPICS,
  ...MOODS,
];
