// Turns a finding into an issue or a refactor, linked both ways.
import { t } from '@vscode/l10n';
import { codeReferencesIn } from '../../text/code-references';
import { setFrontmatter, readFrontmatter } from '../../text/frontmatter';
import { applyEdits } from '../../text/edits';
import { escapeMarkdown } from '../../text/markdown/inline';
import { encodedPath } from '../../text/markdown/links';
import { relativePath } from '../../workspace/files';
import type { UnitLocation } from '../../workspace/item-index';
import { createFile, planOf, refuse, type Plan, type Refusal } from '../../workspace/plan';
import { topOf } from '../../workspace/problem';
import { itemWithSlug, placeUnit, suggestSlug, type Draft, type NewUnit } from '../common/new-unit';
import { languageFor } from '../common/root-style';
import type { Wording } from '../common/template';
import { slugOf, Unit } from '../common/unit';
import { reportTemplate } from '../issue/create';
import { ISSUE_ROLES } from '../issue/roles';
import { SEVERITIES } from '../issue/severity';
import { scanTemplate } from '../refactor/create';
import { REFACTOR_ROLES } from '../refactor/read';
import { takenHeading } from '../refactor/scan';
import type { Language, Question, Request, Settings } from '../workflow';
import { carriedFrom, type Carried } from './carried';
import { onFinding, type Audit, type Entry } from './open';
import { WORK_READERS } from './promotion';
import { record } from './record';
import { WORK_KINDS, workChoices, workFor } from './terms';

const FOUND_BY: Wording = { zh: '来自审计发现：', en: 'Found by an audit: ' };
const DIRECTION: Wording = { zh: '审计给出的修复方向：', en: 'The direction that the audit suggests:' };

/** It takes the answers `to` and `slug`. */
export function promoteFinding({ snapshot, item, settings, answers }: Request): Plan | Refusal | Question {
  return onFinding(snapshot, item, (audit, entry) => {
    const kind = WORK_KINDS.find((each) => each === answers.to) ?? entry.suggests;
    if (!kind) return kindQuestion(entry);
    const slug = answers.slug ?? slugFor(audit, entry, settings);
    const input = { root: item.root, slug, summary: entry.title, settings };
    const location = placeUnit(snapshot, WORK_READERS[kind], input);
    if ('kind' in location) return location;

    const id = `${kind}/${location.name}`;
    const { path, text } = (kind === 'issue' ? reportFor : scanFor)(promoted(audit, entry, location, input));
    const linked = applyEdits(text, setFrontmatter(text, readFrontmatter(text), { source: item.id }));
    return planOf({ title: t('Promote {0} to {1}', item.name, id), creates: id, reveal: topOf(path) }, [
      createFile(snapshot, path, linked, t("create, with the finding's severity and evidence")),
      ...record(audit, entry, { promoted_to: id }, t('link to {0}', id)),
    ]);
  });
}

export function refuseSecondPromotion({ item }: Request): Refusal {
  const work = item.links?.[0] ?? '';
  const message =
    item.next?.action === 'wait'
      ? t('{0} is promoted already, to {1}.', item.name, work)
      : t('{0} was promoted to {1}, which was dropped. Resolve or drop the finding.', item.name, work);
  return refuse(message, item.at);
}

/** From the title, or where that has few Latin words from the audit's name; free for either kind of work. */
export function slugFor({ unit }: Audit, { title, item }: Entry, settings: Settings): string {
  const fromTitle = suggestSlug(title);
  const base = fromTitle.includes('-')
    ? fromTitle.slice(0, 70).replace(/-$/, '')
    : `${suggestSlug(slugOf(unit.location.name)) || 'audit'}-${suggestSlug(item.name) || 'finding'}`;
  const isTaken = (slug: string): boolean =>
    WORK_KINDS.some((kind) =>
      itemWithSlug(unit.snapshot, WORK_READERS[kind], { root: item.root, slug, settings }),
    );
  let slug = base;
  for (let count = 2; isTaken(slug); count++) slug = `${base}-${count}`;
  return slug;
}

function kindQuestion({ natures }: Entry): Question {
  const prompt = t('The finding suggests no action. What should it become?');
  return { kind: 'question', key: 'to', prompt, choices: workChoices(), suggested: workFor(natures[0]) };
}

interface Promoted extends Carried {
  readonly audit: Audit;
  readonly location: UnitLocation;
  readonly input: NewUnit;
  readonly language: Language;
  readonly severity: string | undefined;
  /** A sentence that links to the finding. */
  readonly origin: string;
}

function promoted(audit: Audit, entry: Entry, location: UnitLocation, input: NewUnit): Promoted {
  const { snapshot } = audit.unit;
  const language = languageFor(new Unit(snapshot, location, {}), input.settings, entry.title);
  const link = encodedPath(relativePath(location.path, entry.item.path));
  return {
    ...carriedFrom(snapshot, entry.finding, location.path),
    audit,
    location,
    input,
    language,
    severity: SEVERITIES.find((each) => each === entry.severity),
    origin: `${FOUND_BY[language]}[${escapeMarkdown(entry.item.id)}](${link})`,
  };
}

function reportFor({ audit, location, input, language, severity, origin, ...said }: Promoted): Draft {
  const unit = new Unit(audit.unit.snapshot, location, ISSUE_ROLES);
  return reportTemplate(unit, { ...input, severity }, language, {
    symptom: said.summary ?? escapeMarkdown(input.summary),
    environment: said.evidence,
    severity: joined(severity, said.impact),
    notes: joined(origin, said.direction && DIRECTION[language], said.direction),
  });
}

function scanFor({ audit, location, input, language, severity, origin, ...said }: Promoted): Draft {
  const unit = new Unit(audit.unit.snapshot, location, REFACTOR_ROLES);
  const cited = codeReferencesIn(said.evidence ?? '').filter(({ lines }) => lines.length > 0);
  const scope = [...new Set(cited.map(({ path }) => path))].join(', ');
  const entry = [
    said.summary,
    said.evidence,
    said.impact,
    said.direction && DIRECTION[language],
    said.direction,
  ];
  return scanTemplate(unit, { ...input, scope, severity }, language, {
    overview: origin,
    entries: joined(takenHeading(1, input.summary), ...entry),
  });
}

function joined(...paragraphs: readonly (string | undefined)[]): string | undefined {
  return paragraphs.filter((paragraph) => paragraph).join('\n\n') || undefined;
}
