import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { NameCheck, Naming } from '../../src/pages/issue-form';
import type { Result } from '../../src/pages/protocol';
import { Icon, TextField } from '../shared/controls';
import { FileLink, Notice } from '../shared/notices';

const TYPING_PAUSE_MS = 200;

export function useNameCheck(
  { title, slug }: Naming,
  ask: (name: 'checkName', naming: Naming) => Promise<Result<NameCheck>>,
): NameCheck | undefined {
  const [check, setCheck] = useState<NameCheck | undefined>(undefined);
  useEffect(() => {
    let current = true;
    const timer = setTimeout(() => {
      void ask('checkName', { title, slug }).then((result) => {
        if (current && result.ok) setCheck(result.value);
      });
    }, TYPING_PAUSE_MS);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [title, slug]);
  return check;
}

interface SlugProps extends Naming {
  readonly check: NameCheck | undefined;
  readonly onInput: (slug: string) => void;
}

/** It follows the title until the person types in it. */
export function SlugField({ title, slug, check, onInput }: SlugProps): VNode {
  const value = slug ?? check?.suggestedSlug ?? '';
  const needed = check && value === '' && title.trim() !== '';
  const warning =
    check?.fault ??
    (needed ? t('Give it a slug: a few Latin words that name its folder, such as "export-csv".') : undefined);
  return (
    <div class="stack tight">
      <TextField label={t('Slug')} value={value} onInput={onInput} />
      <p class="help with-icon" aria-live="polite">
        {warning && <Icon name="warning" />}
        <span>{warning ?? check?.folder ?? t('Its folder is named after today and this slug')}</span>
      </p>
    </div>
  );
}

export function SimilarIssues({ check }: { readonly check: NameCheck | undefined }): VNode | null {
  if (!check?.similar.length) return null;
  return (
    <Notice level="info">
      <p>{t('Is it one of these?')}</p>
      <ul class="plain">
        {check.similar.map(({ file, title, phase }) => (
          <li key={file}>
            <FileLink file={file}>{title}</FileLink> <span class="chip">{phase}</span>
          </li>
        ))}
      </ul>
    </Notice>
  );
}
