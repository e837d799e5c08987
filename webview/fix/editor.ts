import type { FixContract } from '../../src/pages/fix';
import { asker } from '../shared/editor';

export const ask = asker<FixContract>();
