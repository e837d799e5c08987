import type { ShownFinding } from '../../src/pages/audit';

/** The row or column of findings that do not say. */
export const UNSTATED = '?';

/** A cell of the matrix. Without a nature it is a column's sum, and without a severity a row's. */
export interface Cell {
  readonly nature?: string | undefined;
  readonly severity?: string | undefined;
}

export function naturesOf({ natures }: ShownFinding): readonly string[] {
  return natures.length > 0 ? natures : [UNSTATED];
}

export function severityOf({ severity }: ShownFinding): string {
  return severity ?? UNSTATED;
}

export function inCell(findings: readonly ShownFinding[], { nature, severity }: Cell): ShownFinding[] {
  return findings.filter(
    (finding) =>
      (nature === undefined || naturesOf(finding).includes(nature)) &&
      (severity === undefined || severityOf(finding) === severity),
  );
}

export function isOpen({ action }: ShownFinding): boolean {
  return action !== undefined;
}

export function toneOf(severity: string | undefined): string {
  return severity === 'P0' ? 'error' : severity === 'P1' ? 'warning' : 'info';
}
