import type { ReportContract } from '../../src/pages/report';
import { asker } from '../shared/editor';

export const ask = asker<ReportContract>();
