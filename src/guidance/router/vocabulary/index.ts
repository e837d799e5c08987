import type { Signal } from '../phrases';
import { BUILDING } from './building';
import { DOCUMENTS } from './documents';
import { NOTES } from './notes';
import { TIDYING } from './tidying';
import { TROUBLE } from './trouble';

export const SIGNALS: readonly Signal[] = [...TROUBLE, ...BUILDING, ...TIDYING, ...NOTES, ...DOCUMENTS];
