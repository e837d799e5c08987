// The ends of a finding, and of an audit.
import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { isOpen, type Item } from '../../workspace/item';
import { planOf, refuse, type Action, type Plan, type Refusal } from '../../workspace/plan';
import { gateOn } from '../common/approval';
import { changeDocument, setsStatus } from '../common/change-document';
import type { Request } from '../workflow';
import { onFinding, openAudit } from './open';
import { record } from './record';

export function resolveFinding(ref: Item, note = ''): Action {
  return (snapshot) =>
    onFinding(snapshot, ref, (audit, entry) => {
      const { item } = entry;
      if (!isOpen(item)) return refuse(t('{0} is closed already.', item.id), item.at);
      const fields = { status: 'resolved', ...(oneLine(note) === '' ? {} : { resolution: oneLine(note) }) };
      return planOf(
        { title: t('Resolve {0}', item.id) },
        record(audit, entry, fields, setsStatus('resolved')),
      );
    });
}

/** Advance, once the work that the finding became is done. */
export function resolveGate({ snapshot, item }: Request): Plan | Refusal {
  const plan = resolveFinding(item)(snapshot);
  return plan.kind === 'plan' ? { ...plan, gate: gateOn([snapshot.source(item.path)], t('Resolve')) } : plan;
}

export function dropFinding({ snapshot, item }: Request, reason: string): Plan | Refusal {
  const fields = { status: 'dropped', dropped_reason: reason };
  return onFinding(snapshot, item, (audit, entry) =>
    planOf({ title: t('Drop {0}', item.id) }, record(audit, entry, fields, setsStatus('dropped'))),
  );
}

/** For an audit that found nothing. Any other closes with its last finding. */
export function closeAudit({ snapshot, item }: Request): Plan | Refusal {
  const index = snapshot.source(item.at.file);
  const advice = [t('It lists no findings that can be tracked.')];
  return planOf({ title: t('Close {0}', item.id), gate: gateOn([index], t('Close Audit'), advice) }, [
    changeDocument(index, { fields: { status: 'completed' }, description: setsStatus('completed') }),
  ]);
}

export function supersede(oldRef: Item, newRef: Item): Action {
  return (snapshot) => {
    const stranger = [oldRef, newRef].find(({ kind }) => kind !== 'audit');
    if (stranger) return refuse(t('{0} is not an audit.', stranger.id));
    if (oldRef.path === newRef.path) return refuse(t('An audit cannot supersede itself.'));
    const [old, successor] = [openAudit(snapshot, oldRef), openAudit(snapshot, newRef)];
    if (!old.index || !successor.index)
      return refuse(t('{0} has no index.', (old.index ? newRef : oldRef).id));
    const gone = [old.item, successor.item].find((item) => item?.phase === 'superseded');
    if (gone) return refuse(t('{0} is superseded already.', gone.id), gone.at);

    const open = old.entries.filter(({ item }) => isOpen(item)).length;
    const advice = open > 0 ? [t('Its open findings then count as dropped: {0}.', open)] : [];
    const title = t('Supersede {0} with {1}', oldRef.name, newRef.name);
    return planOf({ title, gate: gateOn([old.index], t('Supersede'), advice) }, [
      changeDocument(old.index, {
        fields: { status: 'superseded', 'superseded-by': newRef.name },
        description: setsStatus('superseded'),
      }),
    ]);
  };
}
