// Where a loose document goes. The page imports this too, to show the path as the person chooses.
import { t } from '@vscode/l10n';

export const DOCUMENT_KINDS = [
  'architecture',
  'requirement',
  'decision',
  'design',
  'issue',
  'roadmap',
  'explore',
  'learning',
  'trick',
] as const;
export type DocumentKind = (typeof DOCUMENT_KINDS)[number];
export type Confidence = 'high' | 'medium' | 'low';

/** The name that makes an architecture document the index. */
export const INDEX_NAME = 'ARCHITECTURE';
/** For a document whose name and title say only its kind. */
export const UNNAMED = 'untitled';

export interface Placement {
  readonly path: string;
  readonly kind: DocumentKind;
  /** A slug. A document whose name has no Latin word keeps its own. */
  readonly name: string;
  readonly date: string;
}

export interface LooseDocument extends Placement {
  readonly title: string | undefined;
  readonly confidence: Confidence;
  readonly reason: string;
}

export function destinationOf(root: string, { kind, name, date }: Placement): string {
  switch (kind) {
    case 'architecture':
      return `${root}/architecture/${name}.md`;
    case 'requirement':
      return `${root}/requirements/${name}.md`;
    case 'design':
      return `${root}/features/${date}-${name}/${name}-design.md`;
    case 'issue':
      return `${root}/issues/${date}-${name}/${name}-report.md`;
    case 'roadmap':
      return `${root}/roadmap/${name}/${name}-roadmap.md`;
    default:
      return `${root}/compound/${date}-${kind}-${name}.md`;
  }
}

export function nameFault({ kind, name }: Placement): string | undefined {
  if (kind === 'architecture' && name === INDEX_NAME) return undefined;
  if (name.length <= 80 && /^[a-z\d\p{Lo}]+(?:-[a-z\d\p{Lo}]+)*$/u.test(name)) return undefined;
  return t('A name is up to 80 lower-case letters, digits and single hyphens, such as "export-csv".');
}

export function withKind(placement: Placement, kind: DocumentKind): Placement {
  const leavesIndex = placement.name === INDEX_NAME && kind !== 'architecture';
  return { ...placement, kind, name: leavesIndex ? 'overview' : placement.name };
}

export function kindLabel(kind: DocumentKind): string {
  return {
    architecture: t('Architecture'),
    requirement: t('Requirement'),
    decision: t('Decision'),
    design: t('Feature design'),
    issue: t('Issue report'),
    roadmap: t('Roadmap'),
    explore: t('Exploration'),
    learning: t('Learning'),
    trick: t('Trick'),
  }[kind];
}

export function confidenceLabel(confidence: Confidence): string {
  return { high: t('High confidence'), medium: t('Medium confidence'), low: t('Low confidence') }[confidence];
}
