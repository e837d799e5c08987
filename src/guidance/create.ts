// Creating a unit of any kind, for the command line and the MCP server.
import { newArchitecture } from '../workflows/architecture/create';
import { newAudit } from '../workflows/audit/create';
import { NATURES } from '../workflows/audit/terms';
import type { NewUnit } from '../workflows/common/new-unit';
import { usualForm, type Form } from '../workflows/epic/form';
import { newNote, type NoteKind } from '../workflows/epic/notes';
import { newFeature } from '../workflows/feature/create';
import { newIssue } from '../workflows/issue/create';
import { newRefactor } from '../workflows/refactor/create';
import { newRequirement } from '../workflows/requirement/create';
import { newRoadmap } from '../workflows/roadmap/create';
import type { Action } from '../workspace/plan';

export const NEW_KINDS = [
  'feature',
  'issue',
  'refactor',
  'roadmap',
  'audit',
  'requirement',
  'architecture',
] as const;
export type NewKind = (typeof NEW_KINDS)[number];

export interface UnitRequest extends NewUnit {
  /** A feature starts with its design instead of an intent. */
  readonly design?: boolean;
  readonly severity?: string;
  readonly fastTrack?: boolean;
  /** What an audit or a refactor covers. */
  readonly scope?: string;
  /** Of a feature or an issue; by default the one that the root uses. */
  readonly form?: Form;
}

export function newUnit(kind: NewKind, unit: UnitRequest): Action {
  const { design, severity, fastTrack, scope = unit.summary } = unit;
  switch (kind) {
    case 'feature':
      return noteOr(kind, unit, newFeature({ ...unit, document: design ? 'design' : 'intent' }));
    case 'issue':
      return noteOr(kind, unit, newIssue({ ...unit, severity, path: fastTrack ? 'fast-track' : undefined }));
    case 'refactor':
      return newRefactor(unit);
    case 'roadmap':
      return newRoadmap(unit);
    case 'audit':
      return newAudit({ ...unit, scope, dimensions: NATURES });
    case 'requirement':
      return newRequirement(unit);
    case 'architecture':
      return newArchitecture(unit);
  }
}

function noteOr(kind: NoteKind, unit: UnitRequest, newFolder: Action): Action {
  return (snapshot) => {
    const form = unit.form ?? usualForm(snapshot, unit.root)?.form;
    return (form === 'note' ? newNote({ ...unit, kind }) : newFolder)(snapshot);
  };
}
