import { t } from '@vscode/l10n';
import type { ComponentChildren, VNode } from 'preact';
import type { OnboardingState, Outcome } from '../../src/pages/onboarding';
import { Button, Icon } from '../shared/controls';
import { askCommon } from '../shared/editor';
import { useAttempt } from '../shared/hooks';
import { FileLink, Notice, orToast, Refusal } from '../shared/notices';
import { ask } from './ask';
import { Heading } from './heading';

/** A longer list starts folded. */
const MOST_UNFOLDED = 14;

interface Props {
  readonly state: OnboardingState;
  readonly outcome: Outcome;
  readonly onUndone: () => void;
}

export function ReportView({ state, outcome, onUndone }: Props): VNode {
  const { root, time, prompt } = outcome;
  const { refusal, run } = useAttempt();
  const link = (file: string): VNode => <FileLink file={file}>{file}</FileLink>;
  const createAgentsFile = (): void => {
    run(() => ask('createAgentsFile', undefined));
  };
  return (
    <>
      <main class="page stack">
        <Heading
          project={state.project}
          title={time === undefined ? t('Nothing was changed') : t('{0}/ is set up', root)}
          reason={time === undefined ? outcome.reason : t('What the scan found: {0}', outcome.reason)}
        />
        {outcome.warnings.map((warning) => (
          <Notice key={warning} level="warning">
            {warning}
          </Notice>
        ))}
        {prompt !== undefined && <Prompt prompt={prompt} />}
        {state.lacksAgentsFile && (
          <Notice
            level="info"
            actions={<Button onClick={createAgentsFile}>{t('Create Blank Template')}</Button>}
          >
            {t(
              'There is no AGENTS.md, where agents read the rules of a project. Only you can say what they are.',
            )}
          </Notice>
        )}
        <Group
          title={t('Moved')}
          icon="arrow-right"
          entries={outcome.moved.map(({ from, to }) => (
            <>
              {link(to)} <span class="quiet">{t('from {0}', from)}</span>
            </>
          ))}
        />
        <Group
          title={t('Created')}
          icon="add"
          entries={outcome.created.map((file) => link(file.replace(/\/\.gitkeep$/, '')))}
        />
        <Group title={t('Links and paths updated')} icon="link" entries={outcome.updated.map(link)} />
        <Group title={t('Refreshed')} icon="refresh" entries={outcome.refreshed.map(link)} />
        <Group
          title={t('Left as it was')}
          icon="dash"
          entries={outcome.left.map(({ file, reason }) => (
            <>
              {link(file)} <span class="quiet">{reason}</span>
            </>
          ))}
        />
      </main>
      <footer class="action-bar">
        <Refusal message={refusal} />
        <Button
          primary
          onClick={() => {
            orToast(ask('start', 'newFeature'));
          }}
        >
          {t('New Feature')}
        </Button>
        <Button
          onClick={() => {
            orToast(ask('start', 'newIssue'));
          }}
        >
          {t('New Issue')}
        </Button>
        {time !== undefined && time === state.lastActionTime && (
          <Button
            onClick={() => {
              run(() => ask('undo', { time }), onUndone);
            }}
          >
            {t('Undo')}
          </Button>
        )}
        <Button
          onClick={() => {
            orToast(askCommon('close', undefined));
          }}
        >
          {t('Close')}
        </Button>
      </footer>
    </>
  );
}

function Prompt({ prompt }: { readonly prompt: string }): VNode {
  const send = (): void => {
    orToast(ask('sendToAgent', prompt));
  };
  return (
    <Notice
      level="info"
      actions={
        <Button icon="send" onClick={send}>
          {t('Send to Agent')}
        </Button>
      }
    >
      {t('Tell your agent:')} <q>{prompt}</q>
    </Notice>
  );
}

function Group({
  title,
  icon,
  entries,
}: {
  title: string;
  icon: string;
  entries: readonly ComponentChildren[];
}): VNode | null {
  if (entries.length === 0) return null;
  return (
    <details class="group" open={entries.length <= MOST_UNFOLDED}>
      <summary>
        <h2>{title}</h2> <span class="chip">{entries.length}</span>
      </summary>
      <ul class="plain">
        {entries.map((entry, index) => (
          <li key={index} class="with-icon">
            <Icon name={icon} />
            <span>{entry}</span>
          </li>
        ))}
      </ul>
    </details>
  );
}
