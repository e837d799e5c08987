import './approval.css';
import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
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
          {reason && <span class="chip info">{reason}</span>}
          {settled.map((decision) => (
            <span key={decision.name} class="chip">
              {decision.name}: {decision.status}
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
  const [copied, setCopied] = useState(false);
  const box = useRef<HTMLDivElement | null>(null);
  // The button that had the focus is gone.
  useLayoutEffect(() => {
    scrollTo(0, 0);
    if (document.hasFocus()) box.current?.querySelector<HTMLElement>('.primary')?.focus();
  }, []);
  const copy = (): void => {
    orToast(
      ask('copyPrompt', undefined).then((result) => {
        setCopied(result.ok);
        return result;
      }),
    );
  };
  const answered = status === 'approved' || status === 'rejected';
  return (
    <div ref={box}>
      <Notice
        level={answered ? 'pass' : 'info'}
        actions={
          answered && (
            <Button primary icon="copy" onClick={copy}>
              {t('Copy Prompt')}
            </Button>
          )
        }
      >
        {answered ? t('The answer is recorded: {0}.', status) : t('This report does not wait for an answer.')}{' '}
        {copied && t('The prompt is copied. Paste it to your agent.')}
      </Notice>
    </div>
  );
}

mount(ApprovalPage);
