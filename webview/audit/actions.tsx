import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import type { ShownFinding } from '../../src/pages/audit';
import type { Result } from '../../src/pages/protocol';
import { workChoices, type WorkKind } from '../../src/workflows/audit/terms';
import { Button, RadioGroup, TextField } from '../shared/controls';
import { useAttempt, useDraft } from '../shared/hooks';
import { orToast, Refusal } from '../shared/notices';
import { ask } from './ask';

/** What the person has begun to do with a finding. */
interface Intent {
  readonly verb: 'promote' | 'resolve' | 'drop';
  /** The slug, the note or the reason. */
  readonly text: string;
  readonly to: WorkKind;
}

interface ActionsProps {
  readonly finding: ShownFinding;
  /** The control that had the focus is about to go. */
  readonly onLeave: () => void;
}

export function Actions({ finding, onLeave }: ActionsProps): VNode | null {
  const { id, number, action, suggests, slug } = finding;
  const [intent, setIntent] = useDraft<Intent | null>(`intent ${id}`, null);
  if (intent) {
    const leave = (): void => {
      onLeave();
      setIntent(null);
    };
    return <Form id={id} intent={intent} onChange={setIntent} onLeave={leave} />;
  }
  if (action === undefined || action === 'repair') return null;

  const begin = (verb: Intent['verb'], words: string): VNode => (
    <Button
      primary={verb === 'resolve' && action === 'resolve'}
      label={t('{0}: finding {1}', words, number)}
      onClick={() => {
        setIntent({ verb, text: verb === 'promote' ? slug : '', to: suggests });
      }}
    >
      {words}
    </Button>
  );
  return (
    <div class="row">
      {action === 'promote' &&
        begin('promote', suggests === 'issue' ? t('Promote to Issue') : t('Promote to Refactor'))}
      {begin('resolve', t('Resolve'))}
      {begin('drop', t('Drop'))}
      <Button
        icon="send"
        label={t('{0}: finding {1}', t('Send to Agent'), number)}
        onClick={() => {
          orToast(ask('sendFinding', { id }));
        }}
      >
        {t('Send to Agent')}
      </Button>
    </div>
  );
}

interface FormProps {
  readonly id: string;
  readonly intent: Intent;
  readonly onChange: (intent: Intent) => void;
  readonly onLeave: () => void;
}

function Form({ id, intent, onChange, onLeave }: FormProps): VNode {
  const { verb, text, to } = intent;
  const { refusal, run } = useAttempt();
  const forms: Record<
    Intent['verb'],
    [label: string, button: string, send: () => Promise<Result<undefined>>]
  > = {
    promote: [
      t('Slug'),
      to === 'issue' ? t('Create Issue') : t('Create Refactor'),
      () => ask('promote', { id, to, slug: text }),
    ],
    resolve: [
      t('How was it resolved? (optional)'),
      t('Resolve Finding'),
      () => ask('resolve', { id, note: text }),
    ],
    drop: [t('Why is it dropped?'), t('Drop Finding'), () => ask('drop', { id, reason: text })],
  };
  const [label, button, send] = forms[verb];
  const submit = (): void => {
    run(send, onLeave);
  };
  return (
    <div class="finding-form stack tight">
      {verb === 'promote' && (
        <RadioGroup<WorkKind>
          inline
          label={t('It becomes')}
          value={to}
          options={workChoices()}
          onChange={(kind) => {
            onChange({ ...intent, to: kind });
          }}
        />
      )}
      <TextField
        autoFocus
        label={label}
        value={text}
        onInput={(typed) => {
          onChange({ ...intent, text: typed });
        }}
        onSubmit={submit}
        onCancel={onLeave}
      />
      <Refusal message={refusal} />
      <div class="row">
        <Button primary onClick={submit}>
          {button}
        </Button>
        <Button onClick={onLeave}>{t('Cancel')}</Button>
      </div>
    </div>
  );
}
