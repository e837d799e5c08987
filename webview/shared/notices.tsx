import { t } from '@vscode/l10n';
import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { GatePreview, Result } from '../../src/pages/protocol';
import { Button, Icon } from './controls';
import { askCommon } from './editor';

interface NoticeProps {
  readonly level: 'info' | 'warning' | 'error' | 'pass';
  readonly children: ComponentChildren;
  readonly actions?: ComponentChildren;
}

export function Notice({ level, children, actions }: NoticeProps): VNode {
  return (
    <div class={`notice ${level}`} role={level === 'error' ? 'alert' : 'status'}>
      <Icon name={level} />
      <div class="notice-text">{children}</div>
      {actions && <div class="row">{actions}</div>}
    </div>
  );
}

export function Refusal({ message }: { readonly message: string | undefined }): VNode | null {
  return message === undefined ? null : <Notice level="error">{message}</Notice>;
}

let showToast: ((message: string | undefined) => void) | undefined;

/** For a request that has no place of its own to show a refusal, such as following a link. */
export function orToast(request: Promise<Result<unknown>>): void {
  void request.then((result) => showToast?.(result.ok ? undefined : result.message));
}

export function Toasts(): VNode | null {
  const [message, setMessage] = useState<string | undefined>(undefined);
  useEffect(() => {
    showToast = setMessage;
  }, []);
  if (message === undefined) return null;
  const dismiss = (): void => {
    setMessage(undefined);
  };
  return (
    <div class="toast">
      <Notice level="error" actions={<Button icon="close" label={t('Dismiss')} onClick={dismiss} />}>
        {message}
      </Notice>
    </div>
  );
}

/** Opens a file of the project beside the page. Shows the file's name unless given other words. */
export function FileLink(props: { file: string; line?: number; children?: ComponentChildren }): VNode {
  const { file, line = 1, children } = props;
  const open = (): void => {
    orToast(askCommon('open', { file, line }));
  };
  return (
    <button type="button" class="link" title={file} onClick={open}>
      {children ?? file.slice(file.lastIndexOf('/') + 1)}
    </button>
  );
}

/** What a gate will change, and what the person should know first. */
export function GateSummary({ gate }: { readonly gate: Pick<GatePreview, 'changes' | 'advice'> }): VNode {
  return (
    <div class="stack tight">
      <h3>{t('This changes:')}</h3>
      <ul class="plain">
        {gate.changes.map(({ file, description }) => (
          <li key={file} class="with-icon">
            <Icon name="file" />
            <span>
              <span title={file}>{file.slice(file.lastIndexOf('/') + 1)}</span>{' '}
              <span class="quiet">{description}</span>
            </span>
          </li>
        ))}
      </ul>
      {gate.advice.length > 0 && (
        <>
          <h3>{t('Before you decide:')}</h3>
          <ul class="plain">
            {gate.advice.map((point) => (
              <li key={point} class="with-icon">
                <Icon name="warning" />
                <span>{point}</span>
              </li>
            ))}
          </ul>
        </>
      )}
    </div>
  );
}
