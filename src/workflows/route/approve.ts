import { t } from '@vscode/l10n';
import { memberOf } from '../../text/json/read';
import { Append, setMembers } from '../../text/json/write';
import type { Item } from '../../workspace/item';
import { planOf, refuse, type Action } from '../../workspace/plan';
import { topOf } from '../../workspace/problem';
import { gateOn } from '../common/approval';
import { hasContent } from '../common/document';
import { isUnderWay, readGroup, type Group } from './group';
import { editJson } from './json-file';

export function canApprove({ kind, phase, problems }: Item): boolean {
  const isOverdue = problems.some(({ rule }) => rule === 'unapproved-spec');
  return kind === 'spec-group' && (phase === 'draft' || phase === 'approve' || isOverdue);
}

/** Advance comes here for a reviewed spec. A person may also approve a draft, or work that ran ahead. */
export function approveGroup({ id, kind, name, path }: Item, now = new Date()): Action {
  return (snapshot) => {
    if (kind !== 'spec-group') return refuse(t('{0} is not a spec group.', id));
    const group = readGroup(snapshot, path);
    if (!group?.manifest?.root)
      return refuse(t('{0} has no manifest to record an approval in.', id), topOf(path));
    const { manifest, reviewState, requirements, spec, atomicSpecs } = group;
    const { root } = group.manifest;
    if (reviewState === 'APPROVED') return refuse(t('{0} is approved already.', id));

    const timestamp = now.toISOString();
    const entry = { timestamp, actor: 'user', action: 'approved', details: `Was ${reviewState ?? 'unset'}` };
    // The optional members are kept up to date where the manifest has them.
    const edits = setMembers(manifest.source.text, root, {
      review_state: 'APPROVED',
      ...(memberOf(root, 'updated_at') && { updated_at: timestamp }),
      ...(memberOf(root, 'updated_by') && { updated_by: 'user' }),
      ...(memberOf(root, 'decision_log')?.type === 'array' && { decision_log: new Append([entry]) }),
    });
    const documents = [requirements, spec, ...atomicSpecs.map((each) => snapshot.source(each.path))];
    const obstacle = documents.find((source) => source?.obstacle)?.obstacle;
    if (obstacle) return refuse(obstacle.message, obstacle);
    const gate = gateOn([manifest.source, ...documents], t('Approve'), adviceOn(group));
    return planOf({ title: t('Approve {0}', name), gate }, [
      editJson(manifest, edits, t('set review_state to APPROVED')),
    ]);
  };
}

function adviceOn(group: Group): string[] {
  const { reviewState, spec, flags } = group;
  const isFalse = (flag: string): boolean => flags.some(({ key, value }) => key === flag && value === false);
  const points: [boolean, string][] = [
    [!spec, t('It has no spec.md.')],
    [spec !== undefined && !hasContent(spec), t('spec.md is still an empty template.')],
    [reviewState === 'DRAFT' && !isUnderWay(group), t('The agent still calls it a draft.')],
    [isFalse('spec_complete'), t('The spec is not marked as complete.')],
    [
      isFalse('investigation_converged'),
      t('The investigation, which must precede the work, has not converged.'),
    ],
  ];
  return points.flatMap(([holds, message]) => (holds ? [message] : []));
}
