import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { valueLabel } from '../../src/guidance/value-label';
import { NOTE_OUTLINES } from '../../src/workflows/knowledge/outlines';
import { RadioGroup, TextArea, TextField } from '../shared/controls';
import type { NoteDraft } from './use-note';

interface FieldsProps {
  readonly draft: NoteDraft;
  readonly onSubmit: () => void;
}

/** The form speaks the interface's language, whichever the note is written in. */
const language = document.documentElement.lang.startsWith('zh') ? 'zh' : 'en';

export function Sections({ draft: { input, setText }, onSubmit }: FieldsProps): VNode {
  const sections = Object.entries(NOTE_OUTLINES[input.type].sections);
  const areas = (wanted: boolean): VNode[] =>
    sections
      .filter(([, { optional = false }]) => optional === wanted)
      .map(([key, { heading, hint }]) => (
        <TextArea
          key={`${input.type} ${key}`}
          label={heading[language].replace(/^#+ /, '')}
          placeholder={hint?.[language]}
          rows={2}
          value={input.sections[key] ?? ''}
          onInput={(text) => {
            setText('sections', key, text);
          }}
          onSubmit={onSubmit}
        />
      ));
  return (
    <>
      {areas(false)}
      <details>
        <summary>
          {t('More sections')} <span class="help">{t('Empty ones are left out')}</span>
        </summary>
        <div class="stack folded">{areas(true)}</div>
      </details>
    </>
  );
}

/** The frontmatter. */
export function Filing({ draft: { input, look, change, setText }, onSubmit }: FieldsProps): VNode {
  const { choices, texts } = NOTE_OUTLINES[input.type];
  const setter = (key: string) => (value: string) => {
    setText('fields', key, value);
  };
  return (
    <section class="stack answer" aria-label={t('Filing')}>
      {Object.entries(choices).map(([key, words]) => (
        <RadioGroup
          key={key}
          inline
          label={fieldLabel(key)}
          options={words.map((value) => ({ value, label: valueLabel(value) }))}
          value={input.fields[key] ?? words[0]}
          onChange={setter(key)}
        />
      ))}
      <div class="pair">
        <TextField
          label={t('Tags')}
          placeholder={t('Parted by commas')}
          value={input.tags}
          onInput={(tags) => {
            change({ tags });
          }}
        />
        {texts.map((key) => (
          <TextField
            key={key}
            label={fieldLabel(key)}
            value={input.fields[key] ?? ''}
            onInput={setter(key)}
          />
        ))}
      </div>
      <div class="stack tight">
        <TextField
          label={t('Slug')}
          value={input.slug ?? look?.suggestedSlug ?? ''}
          onInput={(slug) => {
            change({ slug });
          }}
          onSubmit={onSubmit}
        />
        <p class="help" aria-live="polite">
          {look?.fault ?? look?.path ?? t('Its file is named after today, its type and this slug')}
        </p>
      </div>
    </section>
  );
}

function fieldLabel(key: string): string {
  const labels: Readonly<Partial<Record<string, string>>> = {
    type: t('Kind'),
    track: t('Kind'),
    category: t('Category'),
    confidence: t('Confidence'),
    language: t('Language'),
    framework: t('Framework'),
    scope: t('Scope'),
    component: t('Component'),
    severity: t('Severity'),
    area: t('Area'),
  };
  return labels[key] ?? key;
}
