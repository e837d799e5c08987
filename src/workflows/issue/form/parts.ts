// What a form and its document say to each other. Pages import this, so it needs no Node.
import { t } from '@vscode/l10n';

export const REPORT_PARTS = [
  'title',
  'symptom',
  'steps',
  'frequency',
  'expected',
  'actual',
  'environment',
  'severity',
  'reason',
  'notes',
] as const;
export const FIX_PARTS = ['problem', 'cause', 'fix', 'plan', 'files', 'verification', 'leftOpen'] as const;

export type ReportPart = (typeof REPORT_PARTS)[number];
export type FixPart = (typeof FIX_PARTS)[number];

/** Each part as a person would type it. An absent one is empty. */
export type Parts<Key extends string> = Readonly<Partial<Record<Key, string>>>;

/** `from` is what the part said when the person began to change it. */
export interface PartEdit {
  readonly from: string;
  readonly to: string;
}
export type PartEdits<Key extends string> = Readonly<Partial<Record<Key, PartEdit>>>;

/** The parts that the person changed and that the document does not yet say. */
export function pendingParts<Key extends string>(parts: Parts<Key>, edits: PartEdits<Key>): Key[] {
  return (Object.keys(edits) as Key[]).filter((key) => {
    const edit = edits[key];
    return edit && ![edit.from, parts[key] ?? ''].some((text) => text.trim() === edit.to.trim());
  });
}

/** The parts that someone else changed too, and differently. */
export function contestedParts<Key extends string>(parts: Parts<Key>, edits: PartEdits<Key>): Key[] {
  return pendingParts(parts, edits).filter((key) => edits[key]?.from !== (parts[key] ?? ''));
}

export function partLabel(part: ReportPart | FixPart): string {
  return {
    title: t('Title'),
    symptom: t('Symptom'),
    steps: t('Steps to reproduce'),
    frequency: t('Frequency'),
    expected: t('Expected'),
    actual: t('Actual'),
    environment: t('Environment'),
    severity: t('Severity'),
    reason: t('Reason'),
    notes: t('Notes'),
    problem: t('Problem'),
    cause: t('Root cause'),
    fix: t('Fix'),
    plan: t('Plan used'),
    files: t('Files changed'),
    verification: t('Verification'),
    leftOpen: t('Left open'),
  }[part];
}
