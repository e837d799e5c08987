import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { inList } from '../../src/text/phrases';
import { TextField } from '../shared/controls';
import { ask } from './ask';
import { Dialog, type FormProps } from './dialog';
import type { DropForm } from './forms';

export function DropDialog({ form, nodes, setForm, onClose }: FormProps<DropForm>): VNode {
  const { slug, reason } = form;
  const waiting = nodes.filter((node) => node.blockedBy.includes(slug)).map((node) => node.slug);
  return (
    <Dialog
      title={t('Drop {0}', slug)}
      verb={t('Drop')}
      send={() => ask('drop', { slug, reason })}
      onClose={() => {
        onClose();
      }}
    >
      {(submit) => (
        <>
          <TextField
            label={t('Why is it dropped?')}
            value={reason}
            onInput={(typed) => {
              setForm({ ...form, reason: typed });
            }}
            onSubmit={submit}
          />
          {waiting.length > 0 && (
            <p class="quiet">
              {t('These stay blocked until you remove their dependency on it: {0}.', inList(waiting))}
            </p>
          )}
        </>
      )}
    </Dialog>
  );
}
