/** The convergence flags that every spec group has, in the order that work reaches them. */
export const REQUIRED_FLAGS = [
  'spec_complete',
  'investigation_converged',
  'challenger_converged',
  'all_acs_implemented',
  'all_tests_passing',
  'unifier_passed',
  'code_review_passed',
  'security_review_passed',
] as const;
