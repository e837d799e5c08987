import type { Roles, Unit } from '../common/unit';

export const FEATURE_ROLES = {
  brainstorm: { docTypes: ['feature-brainstorm'] },
  intent: { docTypes: ['feature-intent'] },
  design: { docTypes: ['feature-design'] },
  'design-review': { docTypes: ['feature-design-review'] },
  checklist: { format: 'either' },
  'ff-note': { aliases: ['fastforward-note'], docTypes: ['feature-ff-note', 'ff-note'] },
  review: { aliases: ['code-review'], docTypes: ['feature-review', 'feature-code-review'] },
  qa: { docTypes: ['feature-qa'] },
  acceptance: { aliases: ['acceptance-report'], docTypes: ['feature-acceptance'] },
  'approval-report': {},
} as const satisfies Roles<string>;

export type FeatureUnit = Unit<keyof typeof FEATURE_ROLES>;
export const FEATURE_FOLDERS = ['features', 'feature'];
