// One feature that is added to every project. Finding it in a result shows that the timed work was done.
const NAME = '2099-01-01-planted';

export const QUERY = '测试';

export const planted = {
  id: `feature/${NAME}`,
  design: `features/${NAME}/planted-design.md`,
  checklist: `features/${NAME}/planted-checklist.yaml`,
};

export const plantedDesign = `---\ndoc_type: feature-design\nfeature: ${NAME}\nstatus: approved\nsummary: Planted\ntags: [bench]\n---\n\n${QUERY}\n`;

/** The two forms differ in the feature's row, in the checklist's lenses and in its problems. */
export function plantedChecklist(form: 'sound' | 'faulty'): string {
  const [first, second] = form === 'sound' ? ['pending', 'pending'] : ['done', 'pendng'];
  const steps = [first, second].map((status, at) => `  - action: Step ${at}\n    status: ${status}\n`);
  return `feature: ${NAME}\nsteps:\n${steps.join('')}checks:\n  - item: Works\n    status: pending\n`;
}
