import type { BoardContract } from '../../src/pages/board';
import { asker } from '../shared/editor';

export const ask = asker<BoardContract>();
