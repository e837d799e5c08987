import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { ApprovalContract, ApprovalState, Chosen } from '../../src/pages/approval';
import type { GatePreview, Result } from '../../src/pages/protocol';
import { Button, RadioGroup, TextArea } from '../shared/controls';
import { asker } from '../shared/editor';
import { useAttempt, useDraft } from '../shared/hooks';
import { GateSummary, Refusal } from '../shared/notices';

export const ask = asker<ApprovalContract>();

const NOTHING: Chosen = { decisions: {} };

/** Nothing is chosen at first, not even what the agent recommends. */
export function AnswerForm({ state }: { readonly state: ApprovalState }): VNode {
  const { asked, revision, choices, decisions, decisionChoices } = state;
  const [choice, setChoice] = useDraft(`choice ${asked}`, NOTHING);
  const [comment, setComment] = useDraft('comment', '');
  const { busy, refusal, run } = useAttempt();
  const { preview, current } = usePreview(choice, revision);
  const gate = preview?.ok ? preview.value : undefined;

  const record = (): void => {
    if (!gate || !current) return;
    run(
      () => ask('answer', { choice, comment, subject: gate.subject }),
      () => {
        setChoice(NOTHING);
        setComment('');
      },
    );
  };
  return (
    <section class="card stack">
      {choices.length > 0 && (
        <RadioGroup
          label={t('Your answer')}
          options={choices}
          value={choice.answer}
          onChange={(answer) => {
            setChoice({ ...choice, answer });
          }}
        />
      )}
      {decisions.map((name) => (
        <RadioGroup
          key={name}
          inline
          label={name}
          options={decisionChoices}
          value={choice.decisions[name]}
          onChange={(verdict) => {
            setChoice({ ...choice, decisions: { ...choice.decisions, [name]: verdict } });
          }}
        />
      ))}
      <TextArea
        label={t('Comment')}
        placeholder={t('Optional: your reasons or conditions. The agent reads this.')}
        value={comment}
        onInput={setComment}
        onSubmit={record}
      />
      {gate && <GateSummary gate={gate} />}
      <Refusal message={preview?.ok === false ? preview.message : refusal} />
      <div class="row">
        <p class="grow quiet">
          {!gate && decisions.length > 0 && t('Answer each decision, or leave it for later.')}
        </p>
        <Button primary disabled={!gate || !current || busy} onClick={record}>
          {t('Record Answer')}
        </Button>
      </div>
    </section>
  );
}

/** The last preview stays in view until the next is there, so that the form does not jump. */
function usePreview(
  choice: Chosen,
  revision: string,
): { preview?: Result<GatePreview | undefined>; current: boolean } {
  const wanted = JSON.stringify([choice, revision]);
  const [last, setLast] = useState<{ of: string; preview: Result<GatePreview | undefined> } | undefined>(
    undefined,
  );
  useEffect(() => {
    let superseded = false;
    void ask('preview', choice).then((preview) => {
      if (!superseded) setLast({ of: wanted, preview });
    });
    return () => {
      superseded = true;
    };
  }, [wanted]);
  return { preview: last?.preview, current: last?.of === wanted };
}
