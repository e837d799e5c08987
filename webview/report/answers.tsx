import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { partLabel, type ReportPart } from '../../src/workflows/issue/form/parts';
import type { Form } from '../issue-form/use-form';
import { Button } from '../shared/controls';
import { Markdown } from '../shared/markdown/markdown';
import { choicesFor } from './fields';
import { questions, unanswered } from './questions';

interface AnswersProps {
  readonly form: Form<ReportPart>;
  /** Links and images are relative to it. */
  readonly file: string;
  readonly marksChanges: boolean;
  readonly onEdit: (step: number) => void;
}

export function Answers({ form, file, marksChanges, onEdit }: AnswersProps): VNode {
  const answer = (part: ReportPart): VNode => {
    const text = form.value(part);
    const choice = choicesFor(part)?.find(({ value }) => value === text);
    if (!choice) return <Markdown excerpt={{ file, line: 1, text }} />;
    return (
      <p>
        {choice.label} {choice.detail && <span class="quiet">· {choice.detail}</span>}
      </p>
    );
  };
  return (
    <>
      {questions().map((question, step) => {
        const { name, parts } = question;
        const missing = unanswered(question, form.value);
        const edited = marksChanges && parts.some((part) => form.changed.includes(part));
        return (
          <section key={name} class="answer stack tight">
            <div class="row">
              <h3>{name}</h3>
              {edited && <span class="chip info">{t('edited')}</span>}
              <span class="grow" />
              <Button
                icon="edit"
                label={t('Edit {0}', name)}
                onClick={() => {
                  onEdit(step);
                }}
              />
            </div>
            {parts
              .filter((part) => missing.includes(part) || form.value(part).trim() !== '')
              .map((part) => (
                <div key={part} class={parts.length > 1 ? 'labelled' : undefined}>
                  {parts.length > 1 && <span class="quiet">{partLabel(part)}</span>}
                  {missing.includes(part) ? (
                    <p>
                      <span class="chip warning">{t('not answered')}</span>
                    </p>
                  ) : (
                    answer(part)
                  )}
                </div>
              ))}
          </section>
        );
      })}
    </>
  );
}
