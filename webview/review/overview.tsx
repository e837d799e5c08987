// What stands above the document.
import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { valueLabel } from '../../src/guidance/value-label';
import type { ReviewState } from '../../src/pages/review';
import type { Essential } from '../../src/workflows/feature/essentials';
import { Button, Icon } from '../shared/controls';
import { askCommon } from '../shared/editor';
import { FileLink, Notice, orToast } from '../shared/notices';
import { ask } from './ask';

type ShowLine = (line: number) => void;

/** More would push the document off the first screen. */
const SHOWN_POINTS = 4;

export function Header({ state }: { readonly state: ReviewState }): VNode {
  const { role, name, title, status, facts, document, isReport } = state;
  return (
    <header class="stack tight">
      <div class="row">
        <span class="eyebrow grow">{role === undefined ? name : `${role} · ${name}`}</span>
        {isReport && (
          <Button
            icon="edit"
            label={t('Edit in the form')}
            onClick={() => {
              orToast(ask('editReport', undefined));
            }}
          />
        )}
        <Button
          icon="go-to-file"
          label={t('Open the file')}
          onClick={() => {
            orToast(askCommon('open', { file: document.file, line: 1 }));
          }}
        />
      </div>
      <h1 class={title.length > 60 ? 'long' : undefined}>{title}</h1>
      <div class="row">
        {status !== undefined && <span class="chip info">{valueLabel(status)}</span>}
        {facts.map((fact) => (
          <span key={fact} class="chip">
            {fact}
          </span>
        ))}
      </div>
    </header>
  );
}

export function Readiness({
  state,
  showLine,
}: {
  readonly state: ReviewState;
  readonly showLine: ShowLine;
}): VNode {
  const { readiness, verdict } = state;
  // Folding one point would save no line.
  const shown = readiness?.length === SHOWN_POINTS + 1 ? readiness.length : SHOWN_POINTS;
  const list = (points: NonNullable<typeof readiness>): VNode => (
    <ul class="points">
      {points.map(({ message, line }) => (
        <li key={`${line} ${message}`}>
          <button
            type="button"
            class="point"
            onClick={() => {
              showLine(line);
            }}
          >
            {message}
          </button>
        </li>
      ))}
    </ul>
  );
  return (
    <>
      {readiness?.length === 0 && <Notice level="pass">{t('Ready: nothing required is missing.')}</Notice>}
      {readiness && readiness.length > 0 && (
        <Notice level="warning">
          <strong>
            {readiness.length === 1 ? t('1 point to look at') : t('{0} points to look at', readiness.length)}
          </strong>
          {list(readiness.slice(0, shown))}
          {readiness.length > shown && (
            <details>
              <summary>{t('{0} more', readiness.length - shown)}</summary>
              {list(readiness.slice(shown))}
            </details>
          )}
        </Notice>
      )}
      {verdict && (
        <Notice level={verdict.passed ? 'pass' : 'warning'}>
          {t("The reviewing agent's verdict:")} <strong>{valueLabel(verdict.status)}</strong> ·{' '}
          <FileLink file={verdict.file} />
        </Notice>
      )}
    </>
  );
}

export function Essentials({
  state,
  showLine,
}: {
  readonly state: ReviewState;
  readonly showLine: ShowLine;
}): VNode | null {
  if (!state.essentials) return null;
  const { nonGoals, mountPoints, assumptions } = state.essentials;
  const group = (icon: string, title: string, points: readonly Essential[]): VNode => (
    <details open={points.length > 0}>
      <summary>
        <Icon name={icon} /> <strong>{title}</strong>{' '}
        <span class="quiet">{points.length > 0 ? points.length : t('none stated')}</span>
      </summary>
      <ul class="points">
        {points.map(({ text, line }, index) => (
          <li key={index}>
            <button
              type="button"
              class="point"
              onClick={() => {
                showLine(line);
              }}
            >
              {text.split('`').map((part, at) => (at % 2 === 1 ? <code key={at}>{part}</code> : part))}
            </button>
          </li>
        ))}
      </ul>
    </details>
  );
  return (
    <div class="card essentials">
      {group('circle-slash', t('Non-goals'), nonGoals)}
      {group('plug', t('Mount points'), mountPoints)}
      {group('question', t('Assumptions'), assumptions)}
    </div>
  );
}
