import { t } from '@vscode/l10n';
import type { Wording } from '../../common/template';
import type { Choice, Language } from '../../workflow';

const FREQUENCIES: Readonly<Record<string, Wording>> = {
  always: { zh: '稳定复现', en: 'Every time' },
  sometimes: { zh: '偶发', en: 'Sometimes' },
  once: { zh: '只出现过一次', en: 'Seen once' },
  never: { zh: '无法复现', en: 'Cannot reproduce' },
};

export function frequencyChoices(): Choice[] {
  return [
    { value: 'always', label: t('Every time') },
    { value: 'sometimes', label: t('Sometimes') },
    { value: 'once', label: t('Seen once') },
    { value: 'never', label: t('Cannot reproduce') },
  ];
}

/** The value of the choice that these words stand for, else the words themselves. */
export function frequencyIn(words: string): string {
  const bare = words.replace(/[.。]$/, '').replace(/^稳定$/, '稳定复现');
  return Object.entries(FREQUENCIES).find(([, { zh, en }]) => bare === zh || bare === en)?.[0] ?? words;
}

export function frequencyWords(value: string, language: Language): string {
  return FREQUENCIES[value]?.[language] ?? value;
}
