import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import type { SmallFixState } from '../../src/pages/fix';
import { suggestedFiles } from '../../src/workflows/issue/form/changed-files';
import type { FixPart } from '../../src/workflows/issue/form/parts';
import { Frame } from '../issue-form/frame';
import { SimilarIssues, SlugField, useNameCheck } from '../issue-form/naming';
import { useForm } from '../issue-form/use-form';
import { Button, TextField } from '../shared/controls';
import { useAttempt, useDraft } from '../shared/hooks';
import { orToast } from '../shared/notices';
import { ask } from './editor';
import { NotePart } from './note-part';

const PARTS: readonly FixPart[] = ['problem', 'cause', 'fix', 'files', 'verification', 'leftOpen'];

export function SmallFix({ state }: { readonly state: SmallFixState }): VNode {
  const { root, git, problem } = state;
  const form = useForm<FixPart>({}, { problem, files: suggestedFiles(git.files) });
  const [title, setTitle] = useDraft('title', state.title);
  const [slug, setSlug] = useDraft<string | undefined>('slug', undefined);
  const check = useNameCheck({ title, slug }, ask);
  const { busy, refusal, run } = useAttempt();
  const record = (): void => {
    run(() => ask('record', { title, slug, edits: form.edits }));
  };
  const actions = (
    <>
      <Button primary disabled={busy} onClick={record}>
        {t('Record Fix')}
      </Button>
      <span class="grow help">{t('Writes one fix note, and closes the issue.')}</span>
    </>
  );
  return (
    <Frame
      eyebrow={t('Fast track in {0}', root)}
      title={t('Record a small fix')}
      refusal={refusal}
      actions={actions}
    >
      <p class="help">
        {t(
          'For a finished fix whose cause is known to file and line, that changes one or two places, and puts no other module at risk.',
        )}
      </p>
      <WaitingIssues issues={state.waiting} />
      <TextField
        label={t('Title')}
        value={title}
        onInput={setTitle}
        placeholder={t('What was wrong, in one line')}
        autoFocus
      />
      <SimilarIssues check={check} />
      <SlugField title={title} slug={slug} check={check} onInput={setSlug} />
      {PARTS.map((part) => (
        <NotePart key={part} form={form} part={part} git={git} />
      ))}
    </Frame>
  );
}

function WaitingIssues({ issues }: { readonly issues: SmallFixState['waiting'] }): VNode | null {
  if (issues.length === 0) return null;
  return (
    <details class="card">
      <summary>{t('Or close an issue that waits for its fix ({0})', issues.length)}</summary>
      <ul>
        {issues.map(({ path, title }) => (
          <li key={path}>
            <button
              type="button"
              class="link"
              onClick={() => {
                orToast(ask('openIssue', { path }));
              }}
            >
              {title}
            </button>
          </li>
        ))}
      </ul>
    </details>
  );
}
