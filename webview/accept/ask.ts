import type { AcceptContract } from '../../src/pages/accept';
import { asker } from '../shared/editor';

export const ask = asker<AcceptContract>();
