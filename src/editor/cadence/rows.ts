import type { KindLooks } from '../views/kind-look';

const PHASES_WITH_A_PLAN = ['plan', 'implementation', 'review', 'delivery'];

export const CADENCE_LOOKS: KindLooks = {
  task: { flags: ({ phase }) => ({ rejectable: PHASES_WITH_A_PLAN.includes(phase) }) },
};
