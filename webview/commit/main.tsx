import './commit.css';
import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { CommitContract, CommitOutcome, CommitState } from '../../src/pages/commit';
import { inList } from '../../src/text/phrases';
import { Button, Icon, TextArea } from '../shared/controls';
import { askCommon, asker } from '../shared/editor';
import { useAttempt, useDraft } from '../shared/hooks';
import { mount } from '../shared/mount';
import { Notice, orToast, Refusal } from '../shared/notices';
import { FileGroup, isTicked, type Group, type Ticks } from './files';

const ask = asker<CommitContract>();

function refresh(): void {
  orToast(ask('refresh', undefined));
}

function CommitPage({ state: { name, title, obstacle, changes } }: { readonly state: CommitState }): VNode {
  const [typed, setTyped] = useDraft<string | undefined>('message', undefined);
  const [ticks, setTicks] = useDraft<Ticks>('ticks', {});
  const [outcome, setOutcome] = useState<CommitOutcome | undefined>(undefined);
  const { busy, refusal, run } = useAttempt();
  useEffect(() => {
    addEventListener('focus', refresh);
  }, []);

  const groups: Group[] = [
    { title: t('Files of this work'), files: changes?.own ?? [], ticked: true },
    { title: t('Named in its note'), files: changes?.named ?? [], ticked: true },
    { title: t('Other changed files'), files: changes?.others ?? [], ticked: false },
  ].filter(({ files }) => files.length > 0);
  const files = groups.flatMap((group) =>
    group.files.filter((file) => isTicked(file, group, ticks)).map(({ path }) => path),
  );
  const unsaved = changes?.unsaved.filter((path) => files.includes(path)) ?? [];
  const message = typed ?? changes?.message ?? '';
  const finished = outcome?.is === 'committed' && files.length === 0;

  const commit = (): void => {
    setOutcome(undefined);
    run(
      () => ask('commit', { files, message }),
      (result) => {
        setOutcome(result);
        if (result.is === 'failed') return;
        // What was left out stays unticked.
        setTicks(Object.fromEntries(Object.entries(ticks).filter(([, ticked]) => !ticked)));
        setTyped(undefined);
      },
    );
  };

  const open = groups.length > 0 && !finished;
  // The buttons stand below the message: at the foot of the page, the notifications of a closing would cover them.
  return (
    <main class="page stack">
      <header class="stack tight">
        <p class="eyebrow">
          {t('Commit')} · {name}
        </p>
        <h1>{title}</h1>
        {changes && (
          <p class="with-icon quiet">
            <Icon name="git-branch" />
            <span>{changes.branch ?? t('No branch is checked out')}</span>
          </p>
        )}
      </header>
      {obstacle !== undefined && <Notice level="warning">{obstacle}</Notice>}
      {changes && groups.length === 0 && !finished && (
        <Notice level="info">{t('There is nothing to commit.')}</Notice>
      )}
      {open && (
        <TextArea
          label={t('Commit message')}
          autoFocus
          rows={4}
          value={message}
          onInput={setTyped}
          onSubmit={commit}
        />
      )}
      {outcome && <Outcome outcome={outcome} />}
      {unsaved.length > 0 && (
        <Notice level="warning">{t('Unsaved edits are not committed: {0}', inList(unsaved))}</Notice>
      )}
      <Refusal message={refusal} />
      <div class="row">
        {open ? (
          <Button
            primary
            icon="git-commit"
            disabled={files.length === 0 || message.trim() === ''}
            onClick={commit}
          >
            {t('Commit')}
          </Button>
        ) : (
          <Button
            onClick={() => {
              orToast(askCommon('close', undefined));
            }}
          >
            {t('Close')}
          </Button>
        )}
        <Button icon="refresh" onClick={refresh}>
          {t('Refresh')}
        </Button>
        <p class="quiet" role="status">
          {busy ? t('Committing…') : open && tickedLabel(files.length)}
        </p>
      </div>
      {groups.map((group) => (
        <FileGroup key={group.title} group={group} ticks={ticks} onChange={setTicks} />
      ))}
      {open && (
        <p class="quiet">
          {t('Each ticked file is committed whole, as it is on disk. Whatever else is staged stays staged.')}
        </p>
      )}
    </main>
  );
}

function tickedLabel(count: number): string {
  return count === 1 ? t('1 file ticked') : t('{0} files ticked', count);
}

function Outcome({ outcome }: { readonly outcome: CommitOutcome }): VNode {
  if (outcome.is === 'committed') {
    const { commit } = outcome;
    return (
      <Notice level="pass">
        {commit ? t('Committed as {0}: {1}', commit.id, commit.subject) : t('Committed.')}
      </Notice>
    );
  }
  return (
    <Notice level="error">
      {t('Nothing was committed. Git, or one of its hooks, said:')}
      <pre class="output" tabIndex={0}>
        {outcome.output}
      </pre>
    </Notice>
  );
}

mount(CommitPage);
