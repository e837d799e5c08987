// The link from a finding to the issue or refactor that it became.
import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { plainText } from '../../text/markdown/inline';
import { joinPath, withoutExtension } from '../../workspace/files';
import type { Item, NextStep } from '../../workspace/item';
import type { UnitReader } from '../../workspace/item-index';
import { optionalStep, personStep } from '../common/state';
import { readIssue } from '../issue/read';
import { ISSUE_FOLDERS } from '../issue/roles';
import { readRefactor, REFACTOR_FOLDERS } from '../refactor/read';
import { fieldOf, type AuditUnit, type Finding } from './findings';
import { WORK_KINDS, type WorkKind } from './terms';

export const WORK_READERS: Readonly<Record<WorkKind, UnitReader>> = {
  issue: { folders: ISSUE_FOLDERS, read: readIssue },
  refactor: { folders: REFACTOR_FOLDERS, read: readRefactor },
};

export function promotedTo(finding: Finding): string | undefined {
  const written = fieldOf(finding, 'promoted_to');
  return written && plainText(written).replaceAll('`', '');
}

/** Undefined if it was not promoted, or the work is gone. The id may be written without its kind. */
export function workOf({ snapshot, location: { root } }: AuditUnit, finding: Finding): Item | undefined {
  const id = promotedTo(finding);
  if (id === undefined) return undefined;
  for (const kind of WORK_KINDS) {
    const reader = WORK_READERS[kind];
    for (const folder of reader.folders.map((each) => joinPath(root, each))) {
      const entry = snapshot
        .list(folder)
        .find(
          ({ name, isFolder }) => id.replace(`${kind}/`, '') === (isFolder ? name : withoutExtension(name)),
        );
      if (entry) return reader.read(snapshot, { root, path: joinPath(folder, entry.name), ...entry })[0];
    }
  }
  return undefined;
}

/** The next step of an open finding. */
export function stepFor(unit: AuditUnit, finding: Finding): NextStep {
  const { at } = finding;
  const id = promotedTo(finding);
  if (id === undefined) return personStep('promote', t('Promote'), t('It is to be fixed or dropped'), at);
  const work = workOf(unit, finding);
  if (!work)
    return personStep(
      'promote',
      t('Promote'),
      t('It was promoted to {0}, which does not exist', oneLine(id)),
      at,
    );
  if (work.phase === 'done') return personStep('resolve', t('Resolve'), t('{0} is done', work.id), at);
  if (work.phase === 'dropped')
    return personStep('decide', t('Resolve or drop'), t('{0} was dropped', work.id), at);
  return optionalStep('wait', t('Wait'), t('It waits for {0}', work.id), at);
}
