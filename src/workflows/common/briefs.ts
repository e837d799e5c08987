import { t } from '@vscode/l10n';
import { documentPath } from '../../workspace/item';
import type { Request } from '../workflow';
import { newDocumentPath } from './root-style';
import { Unit, type Roles } from './unit';

/** The path of an item's document with this role: where it is, or where it is to be written. */
export function pathFor<Name extends string>(
  { snapshot, item }: Request,
  roles: Roles<Name>,
  role: Name,
): string {
  const extension = roles[role].format ? 'yaml' : 'md';
  return documentPath(item, role) ?? newDocumentPath(Unit.of(snapshot, item, roles), `${role}.${extension}`);
}

/** The agent's first task, where a design was approved without a checklist. */
export function missingChecklist({ item }: Request): string | undefined {
  if (item.checklist !== undefined) return undefined;
  return t(
    'Write the checklist first, from the approved design and nothing else: "steps" (action, exit_signal, status) and "checks" (item, source, status), all pending.',
  );
}
