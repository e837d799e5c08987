// The fix form's reading and saving: for an issue in the phase `fix`, and for a small fix that has no issue yet.
import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { isMarkdown } from '../../workspace/files';
import type { Item } from '../../workspace/item';
import { planOf, refuse, type Action, type Plan, type Refusal } from '../../workspace/plan';
import type { Place } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';
import { gateOn } from '../common/approval';
import { setsStatus } from '../common/change-document';
import { hasContent, meaningIn } from '../common/document';
import type { NewUnit } from '../common/new-unit';
import { languageFor, languageOf } from '../common/root-style';
import { Unit } from '../common/unit';
import type { Request } from '../workflow';
import { fixNoteTemplate, placeIssue } from './create';
import { fixLayout, fixSlots } from './form/fix-layout';
import type { FixPart, PartEdits, Parts } from './form/parts';
import { reportLayout } from './form/report-layout';
import { createDocument, reviseDocument } from './form/revise';
import { otherSections } from './form/slots';
import { fixedFields } from './gates';
import { fixNoteOf, isFastTrack, type IssuePath } from './read';
import { ISSUE_ROLES, type IssueUnit } from './roles';

export interface FixReading {
  /** Undefined until there is a note. */
  readonly file: string | undefined;
  readonly keys: readonly FixPart[];
  readonly parts: Parts<FixPart>;
  /** For empty parts, what the issue's other documents already say. */
  readonly suggested: Parts<FixPart>;
  /** What the note says besides its parts. */
  readonly others: readonly Passage[];
}

interface Passage extends Place {
  readonly title: string;
  readonly text: string;
}

interface FixDocuments {
  /** Undefined for an issue that is one file, which is then its own note. */
  readonly unit: IssueUnit | undefined;
  readonly note: Source | undefined;
  readonly path: IssuePath;
}

function documentsOf(snapshot: Snapshot, item: Item): FixDocuments {
  const unit = isMarkdown(item.path) ? undefined : Unit.of(snapshot, item, ISSUE_ROLES);
  const note = unit ? fixNoteOf(unit) : snapshot.source(item.path);
  return { unit, note, path: unit?.get('analysis') && !isFastTrack(note) ? 'standard' : 'fast-track' };
}

export function awaitsFix({ kind, phase }: Item): boolean {
  return kind === 'issue' && phase === 'fix';
}

export function readFix(snapshot: Snapshot, item: Item): FixReading {
  const { unit, note, path } = documentsOf(snapshot, item);
  const layout = fixLayout(path, 'en');
  const [report, analysis] = [unit?.get('report'), unit?.get('analysis')];
  const others = note ? otherPassages(note, path) : [];
  const suggested =
    path === 'standard'
      ? { plan: analysis?.field('chosen_plan') }
      : { problem: report && reportLayout('en').read(report).symptom };
  return {
    file: note?.path,
    keys: layout.keys,
    parts: note ? layout.read(note) : {},
    // A note with headings of its own may say the same under one of them.
    suggested: others.length > 0 ? {} : suggested,
    others,
  };
}

/** Its sections that are no part of the form, or all of it when it has text but no sections. */
function otherPassages(note: Source, path: IssuePath): Passage[] {
  const slots = Object.values(fixSlots(note, path, 'en'));
  const sections = otherSections(note, slots);
  const whole = { title: t('As written'), start: note.frontmatter.bodyStart, end: note.text.length };
  const isPlain = sections.length === 0 && !slots.some(({ section }) => section) && hasContent(note);
  return (isPlain ? [whole] : sections).map(({ title, start, end }) => ({
    ...note.placeAt(start),
    title,
    text: note.text.slice(start, end),
  }));
}

/** The gate "Fix verified", together with the note's last edits. */
export function closeAsFixed(request: Request, edits: PartEdits<FixPart>): Plan | Refusal {
  const { item } = request;
  if (item.next && !['fix', 'verify-fix'].includes(item.next.action))
    return refuse(t('Another step comes first: {0}. {1}', item.next.label, item.next.reason), item.next.at);
  return writeNote(request, edits, true);
}

export function saveFixDraft(request: Request, edits: PartEdits<FixPart>): Plan | Refusal {
  // Its one status is the whole issue's, so it cannot say that only the note is a draft.
  if (isMarkdown(request.item.path))
    return refuse(t('This issue is a single file. Write in that file.'), request.item.at);
  return writeNote(request, edits, false);
}

function writeNote(request: Request, edits: PartEdits<FixPart>, closes: boolean): Plan | Refusal {
  const { snapshot, item, settings } = request;
  if (!awaitsFix(item)) return refuse(t('{0} is not waiting for a fix.', item.id), item.at);
  const { unit, note, path } = documentsOf(snapshot, item);
  const language =
    (note && languageOf(note)) ?? (unit ? languageFor(unit, settings) : settings.interfaceLanguage);
  // A note with content and no status would count as finished.
  const staysOpen = !note || meaningIn(note) === 'unfinished' ? undefined : { status: 'draft' };
  const revision = {
    layout: fixLayout(path, language),
    edits,
    fields: closes ? fixedFields(note, settings.today) : { ...staysOpen },
    description: !closes
      ? t('save the changed parts')
      : note
        ? setsStatus('fixed')
        : t('create, with status fixed'),
  };
  const change = note
    ? reviseDocument(note, revision)
    : unit && createDocument(snapshot, fixNoteTemplate(unit, language, { tags: item.tags }), revision);
  const details = closes
    ? { title: t('Close {0} as fixed', item.name), gate: gateOn([note], t('Fix Verified')) }
    : { title: t('Edit the fix note of {0}', item.name) };
  return planOf(details, [change]);
}

/** A new issue that is closed at once, with its fix note as its only document. */
export function recordSmallFix(input: NewUnit, edits: PartEdits<FixPart>): Action {
  return (snapshot) => {
    const summary = oneLine(input.summary);
    if (summary === '') return refuse(t('The title is empty.'));
    const unit = placeIssue(snapshot, input);
    if ('kind' in unit) return unit;
    const language = languageFor(unit, input.settings, `${summary} ${edits.fix?.to ?? ''}`);
    const change = createDocument(snapshot, fixNoteTemplate(unit, language, { summary }), {
      layout: fixLayout('fast-track', language),
      edits: { ...edits, problem: { from: '', to: edits.problem?.to.trim() ? edits.problem.to : summary } },
      fields: fixedFields(undefined, input.settings.today),
      description: t('create, with status fixed'),
    });
    const { name } = unit.location;
    return planOf({ title: t('Record the fix {0}', name), creates: `issue/${name}` }, [change]);
  };
}
