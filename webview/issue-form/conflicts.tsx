import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { partLabel, type FixPart, type ReportPart } from '../../src/workflows/issue/form/parts';
import { Button } from '../shared/controls';
import { Notice } from '../shared/notices';
import type { Form } from './use-form';

/** The parts that changed in the file while the person edited them. Nothing is saved until each is settled. */
export function Conflicts<Key extends ReportPart | FixPart>({ form }: { readonly form: Form<Key> }): VNode {
  const version = (key: Key, keep: 'mine' | 'theirs'): VNode => (
    <div class="stack tight">
      <strong>{keep === 'mine' ? t('Yours') : t('In the file now')}</strong>
      <p class="version">{(keep === 'mine' ? form.value(key) : form.saved[key]) ?? ''}</p>
      <div>
        <Button
          onClick={() => {
            form.settle(key, keep);
          }}
        >
          {keep === 'mine' ? t('Keep Mine') : t("Use the File's")}
        </Button>
      </div>
    </div>
  );
  return (
    <>
      {form.contested.map((key) => (
        <Notice key={key} level="warning">
          <p>{t('"{0}" changed in the file while you edited it.', partLabel(key))}</p>
          <div class="pair">
            {version(key, 'theirs')}
            {version(key, 'mine')}
          </div>
        </Notice>
      ))}
    </>
  );
}
