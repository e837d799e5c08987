import type { Playbook } from '../playbook';
import type { Stage } from '../stages';
import { audit, finding } from './audit';
import { accept, implement } from './build';
import { brainstorm, design, fastForward } from './design';
import { addressReview, carryOn, revise } from './follow-up';
import { issueAnalysis, issueFix, issueReport } from './issue';
import { guide, libdoc } from './manuals';
import { decision, explore, learning, trick } from './notes';
import { epic, roadmap } from './planning';
import { refactorApply, refactorDesign, refactorScan } from './refactor';
import { architectureCheck, architectureNew, architectureUpdate, requirement } from './standing';

export { FRAME } from './common';

export const PLAYBOOKS: Readonly<Record<Stage, Playbook>> = {
  brainstorm,
  design,
  'fast-forward': fastForward,
  implement,
  accept,
  'issue-report': issueReport,
  'issue-analysis': issueAnalysis,
  'issue-fix': issueFix,
  refactor: refactorScan,
  'refactor-design': refactorDesign,
  'refactor-apply': refactorApply,
  roadmap,
  epic,
  audit,
  finding,
  requirement,
  'architecture-new': architectureNew,
  'architecture-update': architectureUpdate,
  'architecture-check': architectureCheck,
  trick,
  explore,
  learning,
  decision,
  guide,
  libdoc,
  revise,
  'address-review': addressReview,
  continue: carryOn,
};
