import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Result } from '../../src/pages/protocol';
import type { ReviewState } from '../../src/pages/review';
import { Button } from '../shared/controls';
import { useAttempt } from '../shared/hooks';
import { Refusal } from '../shared/notices';
import { ask } from './ask';
import { goTo } from './blocks';
import type { Drafts } from './drafts';
import { saveDraft } from './note-card';

interface ActionBarProps {
  readonly state: ReviewState;
  readonly drafts: Drafts;
  readonly openDecision: () => void;
}

export function ActionBar({ state, drafts, openDecision }: ActionBarProps): VNode {
  const { notes, decision, awaitsRevision, agentStep } = state;
  const { run, refusal, busy } = useAttempt();
  const visited = useRef(-1);
  const open = notes.filter(({ resolved }) => !resolved).length;
  const written = drafts.all.filter(({ text }) => text.trim() !== '');

  const nextNote = (): void => {
    const cards = document.querySelectorAll<HTMLElement>('.note:not(.resolved)');
    goTo(cards[(visited.current = (visited.current + 1) % cards.length)]);
  };
  const generalNote = (): void => {
    drafts.start({ quote: '', text: '', place: undefined });
  };
  const saveAndRequest = async (): Promise<Result<undefined>> => {
    for (const draft of written) {
      const saved = await saveDraft(draft, notes);
      if (!saved.ok) return saved;
      drafts.close(draft.key);
    }
    return ask('requestChanges', undefined);
  };
  const request = (): void => {
    if (open + written.length === 0) generalNote();
    else run(saveAndRequest);
  };
  const sendToAgent = (): void => {
    run(() => ask('sendToAgent', undefined));
  };

  return (
    <footer class="action-bar">
      {refusal !== undefined && (
        <div class="bar-refusal">
          <Refusal message={refusal} />
        </div>
      )}
      {awaitsRevision || agentStep !== undefined ? (
        <Button primary icon="send" onClick={sendToAgent}>
          {t('Send to Agent')}
        </Button>
      ) : (
        decision !== undefined && (
          <Button primary={open === 0} onClick={openDecision}>{`${decision}…`}</Button>
        )
      )}
      {awaitsRevision ? (
        <Button
          disabled={busy}
          onClick={() => {
            run(() => ask('withdrawRequest', undefined));
          }}
        >
          {t('Withdraw Request')}
        </Button>
      ) : (
        <Button primary={open > 0 && decision !== undefined} disabled={busy} onClick={request}>
          {t('Request Changes')}
        </Button>
      )}
      <div class="row bar-status" role="status">
        <Button
          icon="comment-discussion"
          label={t('Add a note on the whole document')}
          onClick={generalNote}
        />
        {open > 0 && (
          <button type="button" class="link" title={t('Go to the next open note')} onClick={nextNote}>
            {open === 1 ? t('1 open note') : t('{0} open notes', open)}
          </button>
        )}
        {awaitsRevision && <span>{t('Waiting for the agent to revise it')}</span>}
        {!awaitsRevision && agentStep !== undefined && <span>{t("The agent's turn: {0}", agentStep)}</span>}
        {notes.length === 0 && agentStep === undefined && (
          <span class="quiet bar-hint">{t('Select any text to add a note')}</span>
        )}
      </div>
    </footer>
  );
}
