// The gate: its questions, what it will change, and for a design the checklist.
import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Result } from '../../src/pages/protocol';
import type { DecisionPreview, ReviewState } from '../../src/pages/review';
import type { ChecklistDraft } from '../../src/workflows/feature/checklist-draft';
import { ChangeLogField } from '../knowledge/change-log';
import { Button, RadioGroup } from '../shared/controls';
import { useAttempt, useDraft } from '../shared/hooks';
import { GateSummary, Notice, Refusal } from '../shared/notices';
import { ask } from './ask';
import { ChecklistDifferences } from './checklist-differences';
import { ChecklistEditor } from './checklist-editor';
import type { Comparison } from './comparison';

export type Answers = Readonly<Record<string, string>>;

interface DialogProps {
  readonly state: ReviewState;
  readonly comparison: Comparison;
  readonly answers: Answers;
  /** Undefined closes the dialog. */
  readonly setAnswers: (answers: Answers | undefined) => void;
}

export function DecisionDialog({ state, comparison, answers, setAnswers }: DialogProps): VNode {
  const ref = useRef<HTMLDialogElement | null>(null);
  const [edited, setEdited] = useDraft<{ revision: string; draft: ChecklistDraft } | undefined>(
    'checklist',
    undefined,
  );
  const [result, setResult] = useState<Result<DecisionPreview> | undefined>(undefined);
  const { run, refusal, busy } = useAttempt();
  const checklist = edited?.draft;
  const filled = [
    checklist?.steps.filter(({ action }) => action.trim()).length,
    checklist?.checks.filter(({ item }) => item.trim()).length,
  ];

  useLayoutEffect(() => ref.current?.showModal(), []);
  useEffect(() => {
    let current = true;
    void ask('preview', { answers, checklist }).then((answer) => {
      if (current) setResult(answer);
    });
    return () => {
      current = false;
    };
  }, [state, refusal, JSON.stringify([answers, filled])]);

  const preview = result?.ok ? result.value : undefined;
  const gate = preview?.gate;
  const close = (): void => ref.current?.close();
  const decide = (): void => {
    if (!gate) return;
    const input = {
      answers: { ...preview.answers, ...answers },
      checklist,
      subject: gate.subject,
      seen: comparison.seen,
    };
    run(
      () => ask('decide', input),
      () => {
        setEdited(undefined);
        close();
      },
    );
  };
  const open = state.notes.filter(({ resolved }) => !resolved).length;
  const notesAdvice =
    open === 0
      ? []
      : [open === 1 ? t('1 of your notes is still open.') : t('{0} of your notes are still open.', open)];

  return (
    <dialog
      ref={ref}
      aria-labelledby="decision-title"
      onClose={() => {
        setAnswers(undefined);
      }}
    >
      <h2 id="decision-title">{state.decision}</h2>
      <div class="dialog-body stack" tabIndex={-1} autoFocus>
        {result?.ok === false && <Refusal message={result.message} />}
        {preview?.questions.map(({ key, prompt, choices }) => (
          <RadioGroup
            key={key}
            label={prompt}
            options={choices}
            value={answers[key] ?? preview.answers[key]}
            onChange={(value) => {
              setAnswers({ ...answers, [key]: value });
            }}
          />
        ))}
        {state.hasChangeLog && (
          <ChangeLogField
            line={answers.log ?? ''}
            onInput={(log) => {
              setAnswers({ ...answers, log });
            }}
          />
        )}
        {gate && <GateSummary gate={{ ...gate, advice: [...notesAdvice, ...gate.advice] }} />}
        {preview?.checklist?.kind === 'existing' && <ChecklistDifferences {...preview.checklist} />}
        {preview?.checklist?.kind === 'new' && (
          <ChecklistEditor
            draft={checklist ?? preview.checklist.draft}
            sources={preview.checklist.sources}
            onChange={(draft) => {
              setEdited({ revision: edited?.revision ?? state.revision, draft });
            }}
          />
        )}
      </div>
      <div class="dialog-foot stack tight">
        {comparison.unseen ? (
          <Notice level="error" actions={<Button onClick={close}>{t('Show the Changes')}</Button>}>
            {t('The document changed after you opened it. Look at the changes first.')}
          </Notice>
        ) : (
          <Refusal message={refusal} />
        )}
        {edited && edited.revision !== state.revision && (
          <Notice level="warning">{t('You edited this checklist before the design last changed.')}</Notice>
        )}
        <div class="row">
          <Button primary disabled={!gate || busy || comparison.unseen} onClick={decide}>
            {gate?.verb ?? t('Confirm')}
          </Button>
          <Button onClick={close}>{t('Cancel')}</Button>
          {edited && (
            <Button
              icon="discard"
              onClick={() => {
                setEdited(undefined);
              }}
            >
              {t('Discard My Edits')}
            </Button>
          )}
        </div>
      </div>
    </dialog>
  );
}
