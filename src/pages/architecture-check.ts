// The report of an architecture check. Its subject is a design or the architecture folder.
import type { CheckReport } from '../guidance/architecture-check/report';
import { nothing, type Contract } from './protocol';

export const architectureCheckRequests = { checkAgain: nothing, sendToAgent: nothing };

export interface ArchitectureCheckContract extends Contract {
  readonly state: CheckReport;
  readonly requests: typeof architectureCheckRequests;
}
