import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { valueLabel } from '../../src/guidance/value-label';
import type { VerifyState } from '../../src/pages/fix';
import { inList } from '../../src/text/phrases';
import { suggestedFiles } from '../../src/workflows/issue/form/changed-files';
import { partLabel, type FixPart } from '../../src/workflows/issue/form/parts';
import { Conflicts } from '../issue-form/conflicts';
import { Frame } from '../issue-form/frame';
import { useForm } from '../issue-form/use-form';
import { Button } from '../shared/controls';
import { useAttempt } from '../shared/hooks';
import { Markdown } from '../shared/markdown/markdown';
import { FileLink, GateSummary, Notice } from '../shared/notices';
import { ask } from './editor';
import { NotePart } from './note-part';

const NEEDED: readonly FixPart[] = ['files', 'verification'];

export function Verify({ state }: { readonly state: VerifyState }): VNode {
  const { name, title, severity, git, documents, plan, expected, note, canDraft, gate } = state;
  const preview = typeof gate === 'string' ? undefined : gate;
  // A note with headings of its own may list its files under one of them.
  const files = note.others.length > 0 ? '' : suggestedFiles(git.files);
  const form = useForm<FixPart>(note.parts, preview && { ...note.suggested, files });
  const { busy, refusal, run } = useAttempt();
  const { edits } = form;
  const forget = (): void => {
    form.forget(edits);
  };
  const empty = note.keys.filter((part) => form.value(part).trim() === '');

  const actions = (
    <>
      {canDraft && (
        <Button
          disabled={busy || form.changed.length === 0}
          onClick={() => {
            run(() => ask('saveDraft', { edits }), forget);
          }}
        >
          {t('Save Draft')}
        </Button>
      )}
      <Button
        primary
        disabled={busy || !preview}
        onClick={() => {
          run(() => ask('verify', { edits, subject: preview?.subject ?? '' }), forget);
        }}
      >
        {t('Fix Verified')}
      </Button>
    </>
  );
  const eyebrow = (
    <>
      {t('Confirm the fix')} · {name} {severity && <span class="chip">{valueLabel(severity)}</span>}
    </>
  );
  return (
    <Frame eyebrow={eyebrow} title={title} refusal={refusal} actions={actions}>
      {documents.length > 0 && (
        <p class="row documents">
          {documents.map((file) => (
            <FileLink key={file} file={file} />
          ))}
        </p>
      )}
      {typeof gate === 'string' && <Notice level="warning">{gate}</Notice>}
      <Conflicts form={form} />
      {expected && (
        <section class="card quoted stack tight">
          <p class="eyebrow">{t('What the report expected')}</p>
          <Markdown excerpt={expected} />
        </section>
      )}
      {plan && (
        <section class="card quoted stack tight">
          <p class="eyebrow">{t('The plan that you chose')}</p>
          <h2>{plan.heading}</h2>
          {plan.excerpt && <Markdown excerpt={plan.excerpt} />}
        </section>
      )}
      <h2>{t('Fix note')}</h2>
      {note.keys.map((part) => (
        <NotePart
          key={part}
          form={form}
          part={part}
          git={git}
          file={note.file}
          autoFocus={note.file === undefined && part === note.keys[0]}
        />
      ))}
      {note.others.map((passage) => (
        <section key={passage.line} class="answer stack tight">
          <h3>{passage.title}</h3>
          <Markdown excerpt={passage} />
        </section>
      ))}
      {preview && (
        <section class="card">
          <GateSummary
            gate={{
              changes: preview.changes.map(({ file, description }) => ({
                file,
                description:
                  note.file !== undefined && form.changed.length > 0
                    ? t(
                        'write {0}, and {1}',
                        inList(form.changed.map((part) => t('"{0}"', partLabel(part)))),
                        description,
                      )
                    : description,
              })),
              advice: NEEDED.filter((part) => empty.includes(part)).map((part) =>
                t('The section "{0}" is empty.', partLabel(part)),
              ),
            }}
          />
        </section>
      )}
    </Frame>
  );
}
