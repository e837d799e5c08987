import { t } from '@vscode/l10n';
import { bodyRevision, sha256 } from '../../text/digest';
import { fileName } from '../../workspace/files';
import type { NextStep } from '../../workspace/item';
import { planOf, type Gate, type Plan, type Refusal } from '../../workspace/plan';
import type { Source } from '../../workspace/source';
import type { Request } from '../workflow';
import { changeDocument } from './change-document';
import { statusOf } from './document';
import { personStep } from './state';
import { isApproved } from './vocabulary';

/** A gate over these documents: a change to any of them between showing and applying refuses it. */
export function gateOn(
  documents: readonly (Source | undefined)[],
  verb: string,
  advice: readonly string[] = [],
): Gate {
  return { verb, advice, subject: sha256(documents.map((source) => source?.text ?? '').join('\0')) };
}

/** The step for the first document whose body differs from what was approved. No digest, no doubt. */
export function changedSinceApproval(...documents: (Source | undefined)[]): NextStep | undefined {
  const changed = documents.find((source) => {
    const approved = source?.field('approved_revision');
    if (!source || !approved?.startsWith('sha256:') || !isApproved(statusOf(source))) return false;
    return approved !== bodyRevision(source.body);
  });
  if (!changed) return undefined;
  const reason = t('{0} changed since approval', fileName(changed.path));
  return personStep('reapprove', t('Approve again'), reason, changed.placeOf('approved_revision'));
}

export function reapprove({ snapshot, item }: Request): Plan | Refusal {
  const source = snapshot.source(item.next?.at.file ?? item.at.file);
  const change = changeDocument(source, {
    fields: {},
    binding: true,
    description: t('record the present text as approved'),
  });
  const gate = gateOn([source], t('Approve'), [t('Its text is no longer the text that you approved.')]);
  return planOf({ title: t('Approve {0} again', fileName(source.path)), gate }, [change]);
}
