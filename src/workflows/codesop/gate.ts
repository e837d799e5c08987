// Records of the documents gate: a file for each piece of work, so that branches never conflict over them.
import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { lineEndAt } from '../../text/lines';
import { escapeMarkdown } from '../../text/markdown/inline';
import { findSection } from '../../text/markdown/sections';
import { isMarkdown, joinPath } from '../../workspace/files';
import { createFile, editFile, planOf, refuse } from '../../workspace/plan';
import type { Action, FileChange, Refusal } from '../../workspace/plan';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';
import { appendBefore } from '../common/append';
import { dateOf, slugOf } from '../common/unit';
import type { Settings } from '../workflow';
import { documentsLanguage } from './documents';
import { GATE_TITLE, readVerdicts, renderVerdicts, type Verdict } from './gate-block';
import { gateDocumentsOf } from './gate-draft';

const GATES_FOLDER = 'docs/gates';

export interface GateRecord {
  readonly file: string;
  readonly date: string;
  readonly verdicts: readonly Verdict[];
}

export function verdictText({ updated, reason }: Verdict): string {
  if (updated) return reason === '' ? t('updated') : t('updated: {0}', reason);
  return reason === '' ? t('not updated, and needs a reason') : t('not updated: {0}', reason);
}

export function needsReason({ updated, reason }: Verdict): boolean {
  return !updated && oneLine(reason) === '';
}

/** `work` is the item, request or branch that is being closed. A second record of it on one day replaces the first. */
export function recordGate(work: string, verdicts: readonly Verdict[], settings: Settings): Action {
  return (snapshot) => {
    const open = gateDocumentsOf(snapshot).filter(
      (document) => !verdicts.some((verdict) => verdict.document === document && !needsReason(verdict)),
    );
    if (open.length > 0)
      return refuse(t('A document that was not updated needs a reason: {0}.', open.join(', ')));

    const path = joinPath(GATES_FOLDER, `${settings.today}-${fileSlug(work)}.md`);
    const block = renderVerdicts(verdicts, documentsLanguage(snapshot, settings));
    const description = t('record the verdicts');
    return planOf(
      {
        title: t('Pass the documents gate for {0}', oneLine(work)),
        gate: {
          verb: t('Record'),
          advice: verdicts.map((verdict) => `${verdict.document}: ${verdictText(verdict)}`),
          subject: block,
        },
      },
      [
        snapshot.entry(path)
          ? replaceBlock(snapshot.source(path), block, description)
          : createFile(snapshot, path, `# ${escapeMarkdown(work)}\n\n${block}`, description),
      ],
    );
  };
}

/** The newest record of this work, else the newest of all. */
export function latestGate(snapshot: Snapshot, work: string): GateRecord | undefined {
  const names = snapshot
    .list(GATES_FOLDER)
    .map(({ name }) => name)
    .filter((name) => isMarkdown(name) && dateOf(name) !== undefined);
  const name = names.findLast((each) => slugOf(each) === `${fileSlug(work)}.md`) ?? names.at(-1);
  if (name === undefined) return undefined;
  const file = joinPath(GATES_FOLDER, name);
  return { file, date: dateOf(name) ?? '', verdicts: readVerdicts(snapshot.source(file).text) };
}

function fileSlug(work: string): string {
  const words = work.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['work'];
  return Array.from(words.join('-')).slice(0, 50).join('').replace(/-$/, '');
}

function replaceBlock(source: Source, block: string, description: string): FileChange | Refusal | undefined {
  const { text } = source;
  const section = findSection(source.sections, GATE_TITLE);
  if (!section) return editFile(source, [appendBefore(source, text.length, block.trimEnd())], description);
  // What a person wrote below the verdicts stays.
  const [first] = section.blocks;
  const isVerdicts = first && readVerdicts(text.slice(first.start, first.end)).length > 0;
  const start = section.heading.start;
  const end = text.slice(0, isVerdicts ? first.end : section.start).trimEnd().length;
  const written = block.trimEnd().replaceAll('\n', lineEndAt(text, start));
  return editFile(
    source,
    written === text.slice(start, end) ? [] : [{ start, end, text: written }],
    description,
  );
}
