import { mount } from '../shared/mount';
import './check.css';
import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import {
  targetLabel,
  verdictLabel,
  type CheckReport,
  type Topic,
} from '../../src/guidance/architecture-check/report';
import type { ArchitectureCheckContract } from '../../src/pages/architecture-check';
import { Frame } from '../issue-form/frame';
import { Button, Icon } from '../shared/controls';
import { asker } from '../shared/editor';
import { useAttempt } from '../shared/hooks';
import { FileLink, Notice } from '../shared/notices';

const ask = asker<ArchitectureCheckContract>();
const LEVELS = { pass: 'pass', 'pass-with-risk': 'warning', fail: 'error' } as const;

function CheckPage({ state }: { readonly state: CheckReport }): VNode {
  const { target, subject, verdict, topics, notJudged } = state;
  const { busy, refusal, run } = useAttempt();
  const asking = (name: 'sendToAgent' | 'checkAgain') => (): void => {
    run(() => ask(name, undefined));
  };
  const mismatches = topics.flatMap((topic) => topic.mismatches);
  const failures = mismatches.filter(({ weight }) => weight === 'failure').length;
  const actions = (
    <>
      <Button primary icon="send" onClick={asking('sendToAgent')}>
        {t('Send the Rest to Agent')}
      </Button>
      <Button icon="refresh" onClick={asking('checkAgain')}>
        {t('Check Again')}
      </Button>
      <span class="help" role="status">
        {busy && t('Checking…')}
      </span>
    </>
  );
  return (
    <Frame
      eyebrow={<FileLink file={subject}>{subject}</FileLink>}
      title={targetLabel(target)}
      refusal={refusal}
      actions={actions}
    >
      <Notice level={LEVELS[verdict]}>
        <strong class="verdict">{verdictLabel(verdict)}</strong>
        <p>
          {t(
            'Failures: {0}. Risks: {1}. This covers only what can be computed, and nothing was changed.',
            failures,
            mismatches.length - failures,
          )}
        </p>
      </Notice>
      {topics.map((topic) => (
        <TopicPart key={topic.id} topic={topic} />
      ))}
      <section class="card stack tight">
        <h2>{t('Not judged')}</h2>
        <p class="help">{t('These need a reader. The prompt hands them to your agent.')}</p>
        <ul class="not-judged">
          {notJudged.map((point) => (
            <li key={point}>{point}</li>
          ))}
        </ul>
      </section>
    </Frame>
  );
}

function TopicPart({ topic: { title, effect, mismatches, skipped } }: { readonly topic: Topic }): VNode {
  const fails = mismatches.some(({ weight }) => weight === 'failure');
  const icon = fails
    ? 'error'
    : mismatches.length > 0
      ? 'warning'
      : skipped === undefined
        ? 'pass'
        : 'circle-slash';
  const remedies = [...new Set(mismatches.map(({ remedy }) => remedy))];
  return (
    <section class="with-icon topic">
      <Icon name={icon} />
      <div class="stack tight grow">
        <h2>
          {title} {icon === 'pass' && <span class="unseen">{t('Pass')}</span>}
        </h2>
        {skipped !== undefined && <p class="help">{t('Not checked. {0}', skipped)}</p>}
        {mismatches.length > 0 && <p class="help">{t('Effect: {0}', effect)}</p>}
        {remedies.map((remedy) => (
          <div key={remedy} class="stack tight">
            <ul class="plain">
              {mismatches
                .filter((each) => each.remedy === remedy)
                .map(({ file, line, weight, message }, index) => (
                  <li key={index} class="mismatch">
                    <span class={weight === 'failure' ? 'chip error' : 'chip warning'}>
                      {weight === 'failure' ? t('failure') : t('risk')}
                    </span>
                    <span class="grow">
                      {message}{' '}
                      <FileLink
                        file={file}
                        line={line}
                      >{`${file.slice(file.lastIndexOf('/') + 1)}:${line}`}</FileLink>
                    </span>
                  </li>
                ))}
            </ul>
            <p class="help">{t('Remedy: {0}', remedy)}</p>
          </div>
        ))}
      </div>
    </section>
  );
}

mount(CheckPage);
