import type { RoadmapContract } from '../../src/pages/roadmap';
import { asker } from '../shared/editor';

export const ask = asker<RoadmapContract>();
