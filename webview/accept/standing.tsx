// The three ways that the gate can stand.
import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Standing } from '../../src/pages/accept';
import { Button, Icon, TextArea } from '../shared/controls';
import { useAttempt, useDraft } from '../shared/hooks';
import { FileLink, GateSummary, Notice, orToast, Refusal } from '../shared/notices';
import { ask } from './ask';
import { Folded } from './evidence';

export function ShutGate({ standing }: { readonly standing: Extract<Standing, { is: 'shut' }> }): VNode {
  return (
    <section class="card stack tight">
      <h2>{t('Not ready to accept')}</h2>
      <ul class="plain">
        {standing.reasons.map(({ message, file, line }) => (
          <li key={message} class="with-icon">
            <Icon name="warning" />
            <FileLink file={file} line={line}>
              {message}
            </FileLink>
          </li>
        ))}
      </ul>
      {standing.waitsOn === 'agent' && (
        <p class="quiet">{t('"Send to Agent" tells the agent what is open, with your remarks.')}</p>
      )}
      {standing.waitsOn === 'person' && (
        <div>
          <Button
            onClick={() => {
              orToast(ask('review', undefined));
            }}
          >
            {t('Review')}
          </Button>
        </div>
      )}
    </section>
  );
}

interface OpenGateProps {
  readonly standing: Extract<Standing, { is: 'open' }>;
  /** While a mark or a remark is not yet in the checklist. */
  readonly held: boolean;
}

/** The button stands here and not in the bar, so that nobody accepts without passing what it changes. */
export function OpenGate({ standing: { gate, record }, held }: OpenGateProps): VNode {
  const [leftOpen, setLeftOpen] = useDraft('leftOpen', '');
  const { busy, refusal, run } = useAttempt();
  const accept = (): void => {
    run(
      () => ask('accept', { subject: gate.subject, leftOpen }),
      () => {
        setLeftOpen('');
      },
    );
  };
  return (
    <section id="gate" class="card stack">
      <h2>{t('Ready to accept')}</h2>
      <GateSummary gate={gate} />
      <TextArea
        label={t('Left open')}
        placeholder={t('Optional: known limits and follow-ups, for the acceptance report')}
        value={leftOpen}
        onInput={setLeftOpen}
      />
      {record.text !== '' && <Folded excerpt={record}>{t('What the report will record')}</Folded>}
      <Refusal message={refusal} />
      <div>
        <Button primary disabled={held || busy} onClick={accept}>
          {t('Accept')}
        </Button>
      </div>
    </section>
  );
}

export function focusGate(): void {
  const gate = document.getElementById('gate');
  gate?.scrollIntoView();
  gate?.querySelector<HTMLElement>('vscode-text-area')?.focus();
}

export function Accepted(): VNode {
  const section = useRef<HTMLElement | null>(null);
  // The button that had the focus is gone.
  useLayoutEffect(() => {
    scrollTo(0, 0);
    if (document.hasFocus()) section.current?.querySelector<HTMLElement>('.secondary')?.focus();
  }, []);
  const send = (): void => {
    orToast(ask('sendDocumentsPrompt', undefined));
  };
  return (
    <section class="stack" ref={section}>
      <Notice level="pass">{t('This feature is accepted.')}</Notice>
      <div class="boxed">
        <div class="next-step">
          <p>{t('Do the requirement and architecture documents need an update?')}</p>
          <Button icon="send" onClick={send}>
            {t('Send to Agent')}
          </Button>
        </div>
        <div class="next-step">
          <p>{t("Commit this feature's files, apart from your other changes.")}</p>
          <Button
            primary
            icon="git-commit"
            onClick={() => {
              orToast(ask('commit', undefined));
            }}
          >
            {t('Commit…')}
          </Button>
        </div>
      </div>
    </section>
  );
}
