import { t } from '@vscode/l10n';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Result } from '../../src/pages/protocol';
import type { RoadmapNode } from '../../src/pages/roadmap';
import { Button } from '../shared/controls';
import { useAttempt } from '../shared/hooks';
import { Refusal } from '../shared/notices';
import type { Form } from './forms';

export interface FormProps<Kind extends Form> {
  readonly form: Kind;
  readonly nodes: readonly RoadmapNode[];
  readonly setForm: (form: Form) => void;
  /** With the slug of the item that was written, unless the person gave up. */
  readonly onClose: (slug?: string) => void;
}

interface DialogProps {
  readonly title: string;
  readonly verb: string;
  readonly send: () => Promise<Result<unknown>>;
  readonly onClose: (sent: boolean) => void;
  readonly children: (submit: () => void) => ComponentChildren;
}

export function Dialog({ title, verb, send, onClose, children }: DialogProps): VNode {
  const ref = useRef<HTMLDialogElement | null>(null);
  const { run, refusal } = useAttempt();
  useLayoutEffect(() => {
    ref.current?.showModal();
    ref.current?.querySelector<HTMLElement>('vscode-text-field')?.focus();
  }, []);
  const submit = (): void => {
    run(send, () => ref.current?.close('sent'));
  };
  return (
    <dialog
      ref={ref}
      aria-labelledby="form-title"
      onClose={() => {
        onClose(ref.current?.returnValue === 'sent');
      }}
    >
      <h2 id="form-title">{title}</h2>
      <div class="form-body stack">{children(submit)}</div>
      <Refusal message={refusal} />
      <div class="row">
        <Button primary onClick={submit}>
          {verb}
        </Button>
        <Button onClick={() => ref.current?.close()}>{t('Cancel')}</Button>
      </div>
    </dialog>
  );
}
