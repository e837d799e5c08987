import { readFileSync } from 'node:fs';
import { t } from '@vscode/l10n';
import { InvalidArgumentError } from 'commander';
import {
  draftGate,
  implicationText,
  withVerdicts,
  type GateDraft,
} from '../../guidance/workbench/documents-gate';
import { explainError, isAbsent } from '../../system/errors';
import { oneLine } from '../../text/display';
import { usesCodesop } from '../../workflows/codesop/documents';
import { needsReason, recordGate, verdictText } from '../../workflows/codesop/gate';
import { GATE_DOCUMENTS, gateDocument, readVerdicts, type Verdict } from '../../workflows/codesop/gate-block';
import { FileError } from '../../workspace/files';
import type { Item } from '../../workspace/item';
import { Source } from '../../workspace/source';
import { Refused } from '../failures';
import { calledOff, passGate } from '../gate';
import type { GateOptions } from '../options';
import type { Session } from '../session';
import { ask, canAsk, print, printJson, say } from '../terminal';
import { hostOf } from './show';

export interface VerdictOptions extends GateOptions {
  readonly updated?: readonly Verdict[];
  readonly unchanged?: readonly Verdict[];
  readonly from?: string;
}

export function verdictOption(updated: boolean): (text: string, earlier?: readonly Verdict[]) => Verdict[] {
  return (text, earlier = []) => {
    const [name = '', ...reason] = text.split('=');
    const document = gateDocument(name.trim());
    if (!document) throw new InvalidArgumentError(t('Name one of: {0}.', GATE_DOCUMENTS.join(', ')));
    return [...earlier, { document, updated, reason: oneLine(reason.join('=')) }];
  };
}

export async function passDocumentsGate(
  session: Session,
  id: string | undefined,
  options: VerdictOptions,
): Promise<void> {
  const { settings } = session;
  const { from, updated = [], unchanged = [] } = options;
  const fromGit = await draftGate(hostOf(session), settings, id === undefined ? id : session.item(id).id);
  let draft = withVerdicts(fromGit, [
    ...(from === undefined ? [] : verdictsIn(from)),
    ...updated,
    ...unchanged,
  ]);
  for (const point of draft.advice) say(point);
  if (options.dryRun) {
    if (options.json) printJson({ result: 'planned', work: draft.work, verdicts: draft.verdicts });
    else print([...draftLines(draft), t('Nothing was changed.')].join('\n'));
    return;
  }

  if (draft.verdicts.some(needsReason)) {
    say(draftLines(draft).join('\n'));
    if (canAsk() && !options.yes) draft = await askReasons(draft);
    else say(t('Give each reason with --unchanged DOCUMENT=REASON.'));
  }
  await passGate(session, recordGate(draft.work, draft.verdicts, settings), options);
}

/** Says nothing in a project that does not use codesop. */
export function mentionGate({ project }: Session, item?: Item): void {
  if (!usesCodesop(project.snapshot())) return;
  const command = `stablehand workbench gate ${oneLine(item?.id ?? '')}`.trimEnd();
  say(t('Are the documents up to date? "{0}" records it.', command));
}

function draftLines({ verdicts }: GateDraft): string[] {
  return verdicts.flatMap((verdict) => {
    const implication = implicationText(verdict);
    return [
      oneLine(t('{0}: {1}', verdict.document, verdictText(verdict))),
      ...(implication === undefined ? [] : [`  ${oneLine(implication)}`]),
    ];
  });
}

async function askReasons(draft: GateDraft): Promise<GateDraft> {
  const given: Verdict[] = [];
  for (const verdict of draft.verdicts.filter(needsReason)) {
    const reason = await ask(t('Why does {0} need no update?', verdict.document));
    if (reason === undefined) throw calledOff();
    given.push({ ...verdict, reason });
  }
  return withVerdicts(draft, given);
}

function verdictsIn(file: string): Verdict[] {
  let verdicts: Verdict[];
  try {
    verdicts = readVerdicts(new Source(file, readFileSync(file === '-' ? 0 : file)).text);
  } catch (error) {
    const cause = explainError(error, file);
    if (!(cause instanceof FileError)) throw error;
    const why = isAbsent(error) ? t('it is gone, or is a broken link.') : cause.message;
    throw new Refused({ message: t('{0} was not read: {1}', file, why) });
  }
  if (verdicts.length === 0) throw new Refused({ message: t('{0} holds no verdict on a document.', file) });
  return verdicts;
}
