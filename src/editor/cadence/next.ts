import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { hasGate } from '../../guidance/actions';
import { waitingOn } from '../../workspace/item';
import type { Offer } from '../messages';
import { openPlace } from '../navigation';
import type { Target } from '../projects/open-project';

export function sendOffer(target: Target): Offer {
  return [t('Send to Agent'), () => vscode.commands.executeCommand('stablehand.sendToAgent', target)];
}

/** The button that takes a task's next step, if one does. */
export function nextOffers(target: Target): Offer[] {
  const { item } = target;
  if (waitingOn(item) === 'agent') return [sendOffer(target)];
  const advance = (): unknown => vscode.commands.executeCommand('stablehand.advance', target);
  return item.next && hasGate(item) ? [[item.next.label, advance]] : [];
}

export async function openTask({ project, item }: Target): Promise<void> {
  await openPlace(project, (item.next ?? item).at, { preview: false });
}
