export const WORKFLOW_NAMES = [
  'feature',
  'issue',
  'brainstorm',
  'roadmap',
  'refactor',
  'audit',
  'explore',
  'requirement',
  'architecture',
  'decision',
  'learning',
  'trick',
  'guide',
  'libdoc',
  'continue',
  'onboard',
] as const;

export type WorkflowName = (typeof WORKFLOW_NAMES)[number];
