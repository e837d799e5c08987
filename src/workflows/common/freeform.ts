// Newer kinds of work say their own next step, in fields that an agent keeps up.
import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import type { NextStep } from '../../workspace/item';
import type { Source } from '../../workspace/source';
import type { Brief, Request } from '../workflow';
import { statusOf, statusPlace } from './document';
import { agentStep, personStep } from './state';
import { statusWord } from './vocabulary';

export function recordedStep(source: Source): NextStep {
  const blocker = source.field('blocked_by');
  if (blocker)
    return personStep(
      'unblock',
      t('Show the blocker'),
      t('It is blocked by {0}', oneLine(blocker)),
      source.placeOf('blocked_by'),
    );

  const status = oneLine(statusOf(source) ?? '');
  if (/review|blocked|approval|待/.test(statusWord(status))) {
    return personStep('review', t('Review'), t('Its status is "{0}"', status), statusPlace(source));
  }
  const action = source.field('next_action');
  return agentStep(
    'continue',
    t('Continue'),
    action ? oneLine(action) : t('It is in progress'),
    source.placeOf('next_action'),
  );
}

export function continueBrief({ item }: Request): Brief {
  const task = t(
    'Continue this work from where its files say it stands, and keep them up to date as you go.',
  );
  return { task, write: [(item.next ?? item).at.file] };
}
