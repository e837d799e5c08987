import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { IssuePath } from '../../src/workflows/issue/read';
import { SimilarIssues } from '../issue-form/naming';
import { Related } from '../knowledge/related';
import { orToast } from '../shared/notices';
import { ask } from './editor';
import { FastTrackOffer } from './fast-track';
import { Field } from './fields';
import type { Question } from './questions';
import type { ReportDraft } from './use-report';

interface QuestionProps {
  readonly draft: ReportDraft;
  readonly question: Question;
  readonly onNext: () => void;
}

export function QuestionStep({ draft, question, onNext }: QuestionProps): VNode {
  const { form, report, check, place, path, setPath } = draft;
  const [lead] = question.parts;
  const isFirst = lead === 'symptom';
  const body = useRef<HTMLElement | null>(null);
  const find = (selector: string): HTMLElement | null => body.current?.querySelector(selector) ?? null;
  useEffect(() => {
    // Text fields take the focus by themselves.
    if (lead === 'severity') (find('input:checked') ?? find('input'))?.focus();
  }, []);
  const focusSymptom = (): void => find('vscode-text-area')?.focus();
  // The offer goes, and with it the button that had the focus.
  const choose = (chosen: IssuePath): void => {
    setPath(chosen);
    focusSymptom();
  };
  const recordFix = (): void => {
    orToast(ask('recordFix', { title: form.value('title'), problem: form.value('symptom') }));
  };

  return (
    <section ref={body} class="stack">
      <div>
        <h2>{question.prompt}</h2>
        <p class="help">{question.help}</p>
      </div>
      {isFirst && <Field form={form} part="title" autoFocus onSubmit={focusSymptom} />}
      {question.parts.map((part) => (
        <Field key={part} form={form} part={part} autoFocus={!isFirst && part === lead} onSubmit={onNext} />
      ))}
      {/* So that the person sees where a guess was moved to. */}
      {form.edits.notes && lead !== 'severity' && <Field form={form} part="notes" onSubmit={onNext} />}
      {isFirst && (
        <>
          <SimilarIssues check={check} />
          <Related groups={check?.related} />
          {place && <p class="help">{t('{0} is filled in under Environment.', place)}</p>}
          {!report && path === undefined && <FastTrackOffer onChoose={choose} onFixed={recordFix} />}
          {!report && path === 'fast-track' && (
            <p class="help" role="status">
              {t('It takes the fast track. You can change that in the overview.')}
            </p>
          )}
        </>
      )}
    </section>
  );
}
