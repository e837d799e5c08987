import './approval.css';
import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { valueLabel } from '../../src/guidance/value-label';
import type { ApprovalState } from '../../src/pages/approval';
import type { Excerpt } from '../../src/pages/protocol';
import { Button } from '../shared/controls';
import { Markdown } from '../shared/markdown/markdown';
import { mount } from '../shared/mount';
import { FileLink, Notice, orToast } from '../shared/notices';
import { AnswerForm, ask } from './form';

function ApprovalPage({ state }: { readonly state: ApprovalState }): VNode {
  const { name, title, file, reason, pending, lead, rest, settled } = state;
  return (
    <main class="page stack">
      <header class="stack tight">
        <p class="eyebrow">
          {t('The agent asks')} · {name}
        </p>
        <h1>{title}</h1>
        <p class="row">
          <FileLink file={file} />
          {reason && <span class="chip info">{valueLabel(reason)}</span>}
          {settled.map((decision) => (
            <span key={decision.name} class="chip">
              {t('{0}: {1}', decision.name, valueLabel(decision.status))}
            </span>
          ))}
        </p>
      </header>
      {!pending && <Answered status={state.status} />}
      <Parts excerpts={lead} />
      {pending && <AnswerForm state={state} />}
      <Parts excerpts={rest} />
    </main>
  );
}

function Parts({ excerpts }: { readonly excerpts: readonly Excerpt[] }): VNode {
  return (
    <>
      {excerpts.map((excerpt, index) => (
        <Markdown key={index} excerpt={excerpt} />
      ))}
    </>
  );
}

function Answered({ status = '' }: { readonly status: string | undefined }): VNode {
  const box = useRef<HTMLDivElement | null>(null);
  // The button that had the focus is gone.
  useLayoutEffect(() => {
    scrollTo(0, 0);
    if (document.hasFocus()) box.current?.querySelector<HTMLElement>('.primary')?.focus();
  }, []);
  const send = (): void => {
    orToast(ask('sendToAgent', undefined));
  };
  const answered = status === 'approved' || status === 'rejected';
  return (
    <div ref={box}>
      <Notice
        level={answered ? 'pass' : 'info'}
        actions={
          answered && (
            <Button primary icon="send" onClick={send}>
              {t('Send to Agent')}
            </Button>
          )
        }
      >
        {answered
          ? t('The answer is recorded: {0}.', valueLabel(status))
          : t('This report does not wait for an answer.')}
      </Notice>
    </div>
  );
}

mount(ApprovalPage);
