import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { inList } from '../../src/text/phrases';
import { SlugField } from '../issue-form/naming';
import { Related } from '../knowledge/related';
import { FileLink } from '../shared/notices';
import { Answers } from './answers';
import { FastTrackOffer, PathChoice } from './fast-track';
import { Field } from './fields';
import type { ReportDraft } from './use-report';

interface OverviewProps {
  readonly draft: ReportDraft;
  readonly onEdit: (step: number) => void;
}

export function Overview({ draft, onEdit }: OverviewProps): VNode {
  const { name, form, report, check, confirmable, slug, setSlug, path, setPath } = draft;
  const heading = useRef<HTMLHeadingElement | null>(null);
  useEffect(() => heading.current?.focus({ preventScroll: true }), []);
  // A new report had the offer with its first question.
  const Path = report && path === undefined ? FastTrackOffer : PathChoice;

  return (
    <section class="stack">
      <div>
        <h2 ref={heading} tabIndex={-1}>
          {t('Is this what you saw?')}
        </h2>
        {confirmable && (
          <p class="help">
            {t('The agent works from the text that you confirm. If it changes later, you are asked again.')}
          </p>
        )}
      </div>
      <Field form={form} part="title" />
      {!report && <SlugField title={form.value('title')} slug={slug} check={check} onInput={setSlug} />}
      <Answers
        form={form}
        file={report?.file ?? `${name}/report.md`}
        marksChanges={report !== undefined}
        onEdit={onEdit}
      />
      <div class="answer">
        <Field form={form} part="notes" />
      </div>
      {report && report.others.length > 0 && (
        <p class="help">
          {t('Its other sections stay as they are: {0}.', inList(report.others))}{' '}
          <FileLink file={report.file} />
        </p>
      )}
      <Related groups={check?.related} />
      {confirmable && report?.path === undefined && <Path path={path} onChoose={setPath} />}
    </section>
  );
}
