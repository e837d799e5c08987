import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { valueLabel } from '../../src/guidance/value-label';
import type { ReportState } from '../../src/pages/report';
import { Conflicts } from '../issue-form/conflicts';
import { Frame } from '../issue-form/frame';
import { Button } from '../shared/controls';
import { useAttempt, useDraft } from '../shared/hooks';
import { mount } from '../shared/mount';
import { FileLink } from '../shared/notices';
import { ask } from './editor';
import { Overview } from './overview';
import { QuestionStep } from './question-step';
import { questions } from './questions';
import { Stepper } from './stepper';
import { useReport } from './use-report';
import './report.css';

function ReportPage({ state }: { readonly state: ReportState }): VNode {
  const draft = useReport(state);
  const { name, report, form, confirmable, path, slug, check } = draft;
  const [step, setStep] = useDraft('step', report ? questions().length : 0);
  const [saved, setSaved] = useState(false);
  const { busy, refusal, run } = useAttempt();
  const question = questions()[step];

  const go = (to: number): void => {
    setStep(to);
    scrollTo(0, 0);
  };
  const moving = (by: number) => (): void => {
    go(step + by);
  };
  const saving = (confirm: boolean) => (): void => {
    const { edits } = form;
    // The slug is asked for in the overview.
    if (!report && question && !check?.folder) {
      go(questions().length);
      return;
    }
    run(
      () => ask('save', { edits, confirm, path, slug, subject: report?.subject }),
      () => {
        form.forget(edits);
        setSaved(true);
      },
    );
  };

  const progress = form.changed.length > 0 ? t('Unsaved changes') : saved && t('Saved');
  const actions = (
    <>
      {step > 0 && (
        <Button icon="arrow-left" onClick={moving(-1)}>
          {t('Back')}
        </Button>
      )}
      {question && (
        <Button primary onClick={moving(1)}>
          {t('Next')}
        </Button>
      )}
      {!question && confirmable && (
        <Button primary disabled={busy} onClick={saving(true)}>
          {t('Confirm Report')}
        </Button>
      )}
      <Button primary={!confirmable && !question} disabled={busy} onClick={saving(false)}>
        {confirmable ? t('Save Draft') : t('Save')}
      </Button>
      <span class="progress help" role="status">
        {report && progress}
      </span>
    </>
  );
  const eyebrow = report ? (
    <>
      <FileLink file={report.file}>{name}</FileLink>{' '}
      {report.status && <span class="chip">{valueLabel(report.status)}</span>}
    </>
  ) : (
    t('New issue in {0}', name)
  );
  // While the title is typed, a heading that grew with it would move the field.
  const title = report?.parts.title ?? (question && step > 0 ? form.value('title').trim() : '');

  return (
    <Frame eyebrow={eyebrow} title={title || t('Report an issue')} refusal={refusal} actions={actions}>
      <Stepper step={step} value={form.value} onGo={go} />
      <Conflicts form={form} />
      {question ? (
        <QuestionStep key={step} draft={draft} question={question} onNext={moving(1)} />
      ) : (
        <Overview draft={draft} onEdit={go} />
      )}
    </Frame>
  );
}

mount(ReportPage);
