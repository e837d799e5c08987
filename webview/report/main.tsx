import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { ReportState } from '../../src/pages/report';
import { withFiles } from '../../src/workflows/issue/form/changed-files';
import type { ReportPart } from '../../src/workflows/issue/form/parts';
import type { IssuePath } from '../../src/workflows/issue/read';
import { Conflicts } from '../issue-form/conflicts';
import { Frame } from '../issue-form/frame';
import { SimilarIssues, SlugField, useNameCheck } from '../issue-form/naming';
import { useForm, type Form } from '../issue-form/use-form';
import { Button } from '../shared/controls';
import { useAttempt, useDraft } from '../shared/hooks';
import { mount } from '../shared/mount';
import { FileLink, orToast } from '../shared/notices';
import { ask } from './editor';
import { FastTrackOffer, PathChoice } from './fast-track';
import { Field } from './fields';
import { Answers } from './overview';
import { questions } from './questions';
import { Stepper } from './stepper';
import './report.css';

const OVERVIEW = questions().length;

function ReportPage({ state: { name, report, place } }: { readonly state: ReportState }): VNode {
  const form = useForm<ReportPart>(report?.parts ?? {});
  const [step, setStep] = useDraft('step', report ? OVERVIEW : 0);
  const [slug, setSlug] = useDraft<string | undefined>('slug', undefined);
  const [path, setPath] = useDraft<IssuePath | undefined>('path', undefined);
  const [saved, setSaved] = useState(false);
  const { busy, refusal, run } = useAttempt();
  const title = form.value('title');
  const check = useNameCheck({ title, slug }, ask);
  const question = questions()[step];
  const body = useRef<HTMLElement | null>(null);
  usePlace(form, place);
  // So that the person sees where a moved sentence went.
  const notesShown = form.edits.notes !== undefined;
  useEffect(() => {
    scrollTo(0, 0);
    // A text field takes the focus by itself.
    const first = ['input:checked', 'input'].map((selector) =>
      body.current?.querySelector<HTMLElement>(selector),
    );
    if (!question) body.current?.querySelector('h2')?.focus({ preventScroll: true });
    else if (question.parts[0] === 'severity') first.find(Boolean)?.focus();
  }, [step]);

  const next = (): void => {
    setStep(step + 1);
  };
  const save = (confirm: boolean) => (): void => {
    const { edits } = form;
    run(
      () => ask('save', { edits, confirm, path, slug, subject: report?.subject }),
      () => {
        form.forget(edits);
        setSaved(true);
      },
    );
  };
  const recordFix = (): void => {
    orToast(ask('recordFix', { title, problem: form.value('symptom') }));
  };
  const confirmable = report?.confirmable ?? true;
  const pathIsOpen = confirmable && report?.path === undefined;
  const offer = pathIsOpen && path === undefined && (
    <FastTrackOffer onChoose={setPath} onFixed={report ? undefined : recordFix} />
  );
  const progress = form.changed.length > 0 ? t('Unsaved changes') : saved ? t('Saved') : '';

  const actions = (
    <>
      {step > 0 && (
        <Button
          icon="arrow-left"
          onClick={() => {
            setStep(step - 1);
          }}
        >
          {t('Back')}
        </Button>
      )}
      <span class="grow help" role="status">
        {report && progress}
      </span>
      {(report !== undefined || !question) && (
        <Button primary={!confirmable && !question} disabled={busy} onClick={save(false)}>
          {confirmable ? t('Save Draft') : t('Save')}
        </Button>
      )}
      {question && (
        <Button primary onClick={next}>
          {t('Next')}
        </Button>
      )}
      {!question && confirmable && (
        <Button primary disabled={busy} onClick={save(true)}>
          {t('Confirm Report')}
        </Button>
      )}
    </>
  );
  const eyebrow = report ? (
    <>
      <FileLink file={report.file}>{name}</FileLink>{' '}
      {report.status && <span class="chip">{report.status}</span>}
    </>
  ) : (
    t('New issue in {0}', name)
  );

  return (
    <Frame
      eyebrow={eyebrow}
      title={report || step > 0 ? title.trim() || t('Report an issue') : t('Report an issue')}
      refusal={refusal}
      actions={actions}
    >
      <Stepper step={step} value={form.value} onGo={setStep} />
      <Conflicts form={form} />
      <section key={step} ref={body} class="stack">
        <div>
          <h2 tabIndex={-1}>{question?.prompt ?? t('Is this what you saw?')}</h2>
          <p class="help">
            {question?.help ??
              (confirmable &&
                t('Confirming hands this text to the agent. If it changes later, you are asked again.'))}
          </p>
        </div>
        {question ? (
          <>
            {step === 0 && (
              <Field
                form={form}
                part="title"
                autoFocus
                onSubmit={() => body.current?.querySelector<HTMLElement>('vscode-text-area')?.focus()}
              />
            )}
            {question.parts.map((part, index) => (
              <Field key={part} form={form} part={part} autoFocus={step > 0 && index === 0} onSubmit={next} />
            ))}
            {notesShown && <Field form={form} part="notes" onSubmit={next} />}
            {step === 0 && <SimilarIssues check={check} />}
            {step === 0 && !report && place && (
              <p class="help">{t('{0} is filled in under Environment.', place)}</p>
            )}
            {step === 0 && !report && offer}
          </>
        ) : (
          <>
            <Field form={form} part="title" />
            {!report && <SlugField title={title} slug={slug} check={check} onInput={setSlug} />}
            <Answers
              form={form}
              file={report?.file ?? `${name}/report.md`}
              marksChanges={report !== undefined}
              onEdit={setStep}
            />
            <div class="answer">
              <Field form={form} part="notes" />
            </div>
            {report && report.others.length > 0 && (
              <p class="help">
                {t('Its other sections stay as they are: {0}.', report.others.join(', '))}{' '}
                <FileLink file={report.file} />
              </p>
            )}
            {report && offer ? offer : pathIsOpen && <PathChoice path={path} onChoose={setPath} />}
          </>
        )}
      </section>
    </Frame>
  );
}

/** Adds each selection that the form is opened from, once, so that taking it out again lasts. */
function usePlace(form: Form<ReportPart>, place: string | undefined): void {
  const [added, setAdded] = useDraft<string | undefined>('place', undefined);
  useEffect(() => {
    if (place === undefined || place === added) return;
    setAdded(place);
    form.change({ environment: withFiles(form.value('environment'), [place]) });
  }, [place]);
}

mount(ReportPage);
