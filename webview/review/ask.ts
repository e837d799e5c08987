import type { ReviewContract } from '../../src/pages/review';
import { asker } from '../shared/editor';

export const ask = asker<ReviewContract>();
