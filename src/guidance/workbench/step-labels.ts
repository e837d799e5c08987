import { t } from '@vscode/l10n';
import type { Progress, Step } from './progress';

/** Its skill, marked ★ if mandatory and ☆ if optional, and whether this machine has it. */
function skillText({ skill, installed, need }: Step): string {
  if (skill === undefined) return '';
  const name = `${need === 'mandatory' ? '★ ' : need === 'optional' ? '☆ ' : ''}${skill}`;
  return installed ? t('installed: {0}', name) : t('missing: {0}', name);
}

export function stepDetail(step: Step, { item, next }: Progress): string {
  const standing =
    step.state === 'skipped'
      ? t('skipped')
      : step.followsItem && step === next
        ? item?.next?.reason
        : undefined;
  return [standing, skillText(step)].filter((part) => part).join(' · ');
}

export function progressText({ steps, next }: Progress): string {
  const taken = steps.filter(({ state }) => state !== 'skipped');
  const done = taken.filter(({ state }) => state === 'done');
  return next ? t('{0}/{1} steps', done.length, taken.length) : t('finished');
}

export function damagedMessage(): string {
  return t('The kept pipeline cannot be read. Confirm a new one, or discard it.');
}

export function noPipelineMessage(): string {
  return t('No pipeline is confirmed.');
}
