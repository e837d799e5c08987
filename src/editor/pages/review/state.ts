import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { problemsToReview } from '../../../guidance/doctor';
import { progressLabel, roleLabel } from '../../../guidance/labels';
import { findRevision, milestonesOf } from '../../../guidance/milestones';
import { relatedTo } from '../../../guidance/related';
import { decisionLabel, type Reviewed } from '../../../guidance/review';
import { valueLabel } from '../../../guidance/value-label';
import type { Excerpt } from '../../../pages/protocol';
import type { Baseline, ReviewState, ShownPlan, Verdict } from '../../../pages/review';
import { NodeGit } from '../../../system/node-git';
import { bodyRevision } from '../../../text/digest';
import { oneLine } from '../../../text/display';
import { statusOf, titleOf } from '../../../workflows/common/document';
import { languageOf } from '../../../workflows/common/root-style';
import { sectionAdvice, type Advice } from '../../../workflows/common/template';
import { isApproved } from '../../../workflows/common/vocabulary';
import { epicAdvice } from '../../../workflows/epic/outlines';
import { essentialsOf } from '../../../workflows/feature/essentials';
import { designAdvice } from '../../../workflows/feature/readiness';
import { ANALYSIS, REPORT } from '../../../workflows/issue/outlines';
import { plansOf } from '../../../workflows/issue/plans';
import { requirementAdvice } from '../../../workflows/requirement/self-check';
import { anchorOf } from '../../../workflows/review/anchor';
import { awaitsRevision } from '../../../workflows/review/notes';
import { notesFileOf, readNotes } from '../../../workflows/review/notes-file';
import { isStanding } from '../../../workflows/review/standing';
import { fileName } from '../../../workspace/files';
import { documentPath, type Item } from '../../../workspace/item';
import { refuse, type Refusal } from '../../../workspace/plan';
import type { Snapshot } from '../../../workspace/snapshot';
import type { Source } from '../../../workspace/source';
import type { OpenProject } from '../../projects/open-project';
import type { PageContext } from '../page';

export function reviewedIn({ project, subject }: PageContext): Reviewed {
  return { path: subject, item: project.itemAt(subject), settings: project.settings };
}

let lastShown: Source | undefined;

/** A source remembers its parsing, which a change to some other file should not throw away. */
export function parsedDocument(snapshot: Snapshot, path: string): Source {
  const fresh = snapshot.source(path);
  const same = lastShown?.path === path && !fresh.unreadable && lastShown.bytes.equals(fresh.bytes);
  return (lastShown = same && lastShown ? lastShown : fresh);
}

export async function reviewState(context: PageContext): Promise<ReviewState | Refusal> {
  const reviewed = reviewedIn(context);
  const { path, item } = reviewed;
  const snapshot = context.project.snapshot();
  const document = parsedDocument(snapshot, path);
  if (document.unreadable) return refuse(`${fileName(path)}: ${document.obstacle?.message ?? ''}`);
  const role = item?.documents.find((each) => each.path === path)?.role;
  const isDesign = role === 'design';
  const advice = adviceOn(document, role);
  const unmet = [
    ...problemsToReview(snapshot, path),
    ...(advice ?? []).map(({ message, at }) => ({ message, ...at })),
  ];

  return {
    document: excerptOf(document, document.frontmatter.bodyStart, document.text.length),
    revision: bodyRevision(document.body),
    title: (role === 'analysis' ? item?.title : undefined) ?? titleOf(document) ?? fileName(path),
    role: roleLabel(role),
    isReport: role === 'report',
    name: item?.id ?? path,
    status: statusOf(document),
    facts: factsOf(document, item),
    readiness: advice || unmet.length > 0 ? unmet.map(({ message, line }) => ({ message, line })) : undefined,
    essentials: isDesign ? essentialsOf(document) : undefined,
    related: item ? relatedTo(snapshot, context.project.items, item) : [],
    hasChangeLog: isStanding(path),
    verdict: item && role?.endsWith('design') ? verdictOn(snapshot, item) : undefined,
    plans: role === 'analysis' ? shownPlans(document) : [],
    notes: readNotes(notesFileOf(snapshot, path)).map((note) => {
      const { id, section, quote, text, resolved } = note;
      return { id, section, quote, text, resolved, anchor: anchorOf(document, note) };
    }),
    baselines: await baselinesOf(context.project, snapshot, document, item),
    decision: decisionLabel(reviewed),
    awaitsRevision: awaitsRevision(snapshot, path),
    agentStep: item?.next?.actor === 'agent' ? item.next.reason : undefined,
  };
}

function excerptOf(source: Source, start: number, end: number): Excerpt {
  return { file: source.path, line: source.placeAt(start).line, text: source.text.slice(start, end) };
}

function adviceOn(document: Source, role: string | undefined): Advice[] | undefined {
  if (role === 'design') return designAdvice(document);
  if (role === 'epic') return epicAdvice(document);
  if (role === 'requirement') return requirementAdvice(document);
  const outline = role === 'report' ? REPORT : role === 'analysis' ? ANALYSIS : undefined;
  return outline && sectionAdvice(document, outline, languageOf(document) ?? 'en');
}

function factsOf(document: Source, item: Item | undefined): string[] {
  const [requirement, roadmap, reviewed] = ['requirement', 'roadmap', 'last_reviewed'].map((key) =>
    document.field(key),
  );
  return [
    item?.severity && valueLabel(item.severity),
    item?.kind === 'epic' ? progressLabel(item) : undefined,
    requirement && t('Requirement: {0}', requirement),
    roadmap && t('Roadmap: {0}', roadmap),
    reviewed && t('Last reviewed {0}', reviewed),
  ].flatMap((fact) => (fact ? [oneLine(fact)] : []));
}

function verdictOn(snapshot: Snapshot, item: Item): Verdict | undefined {
  const file = documentPath(item, 'design-review');
  const status = file === undefined ? undefined : statusOf(snapshot.source(file));
  return file === undefined
    ? undefined
    : { file, status: oneLine(status ?? t('no verdict')), passed: isApproved(status) };
}

function shownPlans(analysis: Source): ShownPlan[] {
  return plansOf(analysis).map(({ key, heading, recommended, section }) => ({
    key,
    heading,
    recommended,
    chosen: heading === analysis.field('chosen_plan'),
    excerpt: excerptOf(analysis, section.start, section.end),
  }));
}

/** Searching git is slow, and a page is drawn often. A project is made anew on Refresh, and so is this. */
const searches = new WeakMap<OpenProject, Map<string, Promise<string | undefined>>>();

function baselinesOf(
  project: OpenProject,
  snapshot: Snapshot,
  document: Source,
  item: Item | undefined,
): Promise<Baseline[]> {
  const git = vscode.workspace.isTrusted ? new NodeGit(project.folder) : undefined;
  const known = searches.get(project) ?? new Map<string, Promise<string | undefined>>();
  searches.set(project, known);
  return Promise.all(
    milestonesOf(snapshot, document, item).map(async ({ kind, revision }) => {
      const search =
        known.get(revision) ?? findRevision(project, git, document.path, revision).catch(() => undefined);
      known.set(revision, search);
      return { kind, text: await search };
    }),
  );
}
