import { t } from '@vscode/l10n';

/** Which way of setting up applies to a project. */
export type Situation = 'empty' | 'loose' | 'older' | 'partial' | 'complete';

export function situationLabel(situation: Situation): string {
  return {
    empty: t('Nothing there yet'),
    loose: t('Loose documents'),
    older: t('An older root'),
    partial: t('A partial root'),
    complete: t('Already set up'),
  }[situation];
}
