// The kinds of work that have cards. A workflow joins by having a `board`.
import { t } from '@vscode/l10n';
import { WORKFLOWS } from '../../workflows';
import type { Item } from '../../workspace/item';
import type { CardKind } from './columns';

/** These three are on every board, and a work note stands for one of them. */
function codeStableKinds(): CardKind[] {
  return [
    {
      kind: 'feature',
      label: t('Feature'),
      icon: 'sparkle',
      phases: { start: ['idea'], plan: ['design'], build: ['implement'], accept: ['accept'] },
    },
    {
      kind: 'issue',
      label: t('Issue'),
      icon: 'bug',
      phases: { start: ['report'], plan: ['analyze'], build: ['fix'] },
    },
    {
      kind: 'refactor',
      label: t('Refactor'),
      icon: 'symbol-structure',
      phases: { start: ['scan'], plan: ['design'], build: ['apply'] },
    },
  ];
}

/** Another workflow's kind is there only where some item has it. */
export function cardKindsOf(items: readonly Item[]): CardKind[] {
  const others = WORKFLOWS.flatMap(({ kinds: [kind], board }) =>
    board && items.some((item) => item.kind === kind) ? { ...board, kind, label: board.label() } : [],
  );
  return [...codeStableKinds(), ...others];
}
