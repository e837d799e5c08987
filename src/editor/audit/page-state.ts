import { t } from '@vscode/l10n';
import { phaseLabel } from '../../guidance/labels';
import type { AuditState, Related, ShownFinding } from '../../pages/audit';
import { codeReferencesIn, isMeantAsCode } from '../../text/code-references';
import { hasProse } from '../../text/markdown/scan';
import { findSection, scanSections } from '../../text/markdown/sections';
import { bodySpan } from '../../workflows/audit/carried';
import type { Audit, Entry } from '../../workflows/audit/open';
import { INDEX } from '../../workflows/audit/outlines';
import { slugFor } from '../../workflows/audit/promote';
import { workOf } from '../../workflows/audit/promotion';
import { scopeOf } from '../../workflows/audit/scope';
import { workFor } from '../../workflows/audit/terms';
import { fileName } from '../../workspace/files';
import type { Item } from '../../workspace/item';
import { excerptOf } from '../pages/subject';
import type { OpenProject } from '../projects/open-project';

const MOST_ANCHORS = 4;

export function auditState(project: OpenProject, audit: Audit, item: Item): AuditState {
  const { index, entries } = audit;
  const successor = fileName(index?.field('superseded-by', 'superseded_by')?.replace(/\/$/, '') ?? '');
  const assessment =
    index && findSection(scanSections(index.text, index.frontmatter.bodyStart), INDEX.assessment.known);
  return {
    name: item.name,
    title: item.title,
    phase: item.phase,
    phaseLabel: phaseLabel(item.phase),
    action: item.next?.action,
    scope: scopeOf(index),
    index: index && excerptOf(index),
    assessment:
      assessment && hasProse(index.text, assessment.start, assessment.end)
        ? excerptOf(index, assessment.start, assessment.end)
        : undefined,
    successor: related(project.items.find(({ kind, name }) => kind === 'audit' && name === successor)),
    problems: index?.problems ?? [{ file: item.path, line: 1, message: t('{0} has no index.', item.id) }],
    findings: entries.map((entry) => shownFinding(project, audit, entry)),
  };
}

function shownFinding({ settings }: OpenProject, audit: Audit, entry: Entry): ShownFinding {
  const { item, finding, title, natures, severity, confidence, suggests } = entry;
  const { start, end } = bodySpan(finding);
  const body = excerptOf(finding.source, start, end);
  const cited = codeReferencesIn(body.text).filter((reference) => isMeantAsCode(body.text, reference));
  const exact = cited.filter(({ lines }) => lines.length > 0);
  const anchors = (exact.length > 0 ? exact : cited).map(({ path, lines, symbol }) => ({
    label: [fileName(path), ...lines.slice(0, 1).map(([first]) => first)].join(':'),
    path,
    lines,
    symbol,
  }));
  const work = workOf(audit.unit, finding);
  const lost = work ? undefined : item.links?.[0];
  return {
    id: item.id,
    number: Number.isFinite(finding.number) ? String(finding.number) : item.name,
    title,
    natures,
    severity,
    confidence,
    phase: item.phase,
    status: item.status,
    action: item.next?.action,
    at: item.at,
    body,
    anchors: [...new Map(anchors.map((anchor) => [anchor.label, anchor])).values()].slice(0, MOST_ANCHORS),
    suggests: suggests ?? workFor(natures[0]),
    slug: item.next?.action === 'promote' ? slugFor(audit, entry, settings) : '',
    work: related(work),
    problems: [
      ...(finding.section ? [] : finding.source.problems),
      ...(lost === undefined
        ? []
        : [{ ...item.at, message: t('It was promoted to {0}, which does not exist', lost) }]),
    ],
  };
}

function related(item: Item | undefined): Related | undefined {
  return item && { id: item.id, phase: phaseLabel(item.phase), ...item.at };
}
