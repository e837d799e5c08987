import type { AuditContract } from '../../src/pages/audit';
import { asker } from '../shared/editor';

export const ask = asker<AuditContract>();
