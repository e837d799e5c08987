import './audit.css';
import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { AuditState, ShownFinding } from '../../src/pages/audit';
import { Button, Checkbox } from '../shared/controls';
import { useDraft } from '../shared/hooks';
import { Markdown } from '../shared/markdown/markdown';
import { mount } from '../shared/mount';
import { FileLink, Notice, orToast } from '../shared/notices';
import { ask } from './ask';
import { inCell, isOpen, type Cell } from './filter';
import { Finding, Flaws } from './finding';
import { cellName, Matrix } from './matrix';

function AuditPage({ state }: { readonly state: AuditState }): VNode {
  const { name, title, phase, phaseLabel, scope, index, assessment, problems, findings } = state;
  return (
    <main class="page stack">
      <header class="stack tight">
        <p class="eyebrow">
          {t('Audit')} · {name}
        </p>
        <h1>{title}</h1>
        {scope !== '' && scope !== title && <p class="quiet">{t('Scope: {0}', scope)}</p>}
        <p class="row">
          <span class={phase === 'done' ? 'chip pass' : 'chip'}>{phaseLabel}</span>
          {findings.length > 0 && (
            <span>{t('{0} of {1} findings open', findings.filter(isOpen).length, findings.length)}</span>
          )}
          {index && <FileLink file={index.file} />}
        </p>
      </header>
      <Flaws flaws={problems} />
      <NextStep state={state} />
      {findings.length === 0 && index && <Markdown excerpt={index} />}
      {findings.length > 0 && assessment && (
        <details class="assessment">
          <summary>{t('Assessment')}</summary>
          <Markdown excerpt={assessment} />
        </details>
      )}
      {findings.length > 0 && <Findings findings={findings} />}
    </main>
  );
}

function NextStep({ state: { phase, action, successor } }: { readonly state: AuditState }): VNode | null {
  if (phase === 'superseded')
    return (
      <Notice level="info" actions={successor && <FileLink file={successor.file}>{successor.id}</FileLink>}>
        {t('This audit is superseded, so its open findings count as dropped.')}
      </Notice>
    );
  if (action !== 'scan' && action !== 'close') return null;
  const isScan = action === 'scan';
  const run = (): void => {
    orToast(ask('run', isScan ? 'sendToAgent' : 'advance'));
  };
  return (
    <Notice
      level="info"
      actions={
        <Button primary onClick={run}>
          {isScan ? t('Send to Agent') : t('Close Audit')}
        </Button>
      }
    >
      {isScan ? t('The scan waits for the agent.') : t('It lists no findings that can be tracked.')}{' '}
      {t('To add a finding yourself, select its code and run "Add Finding from Selection".')}
    </Notice>
  );
}

function Findings({ findings }: { readonly findings: readonly ShownFinding[] }): VNode {
  const [cell, setCell] = useDraft<Cell>('cell', {});
  const [openOnly, setOpenOnly] = useDraft('openOnly', false);
  const heading = useRef<HTMLHeadingElement | null>(null);
  // Not by status, so that a finding stays in its place when it is closed.
  const shown = inCell(findings, cell)
    .filter((finding) => !openOnly || isOpen(finding))
    .sort((a, b) => (a.severity ?? 'Z').localeCompare(b.severity ?? 'Z'));
  const isFiltered = (cell.nature ?? cell.severity) !== undefined;
  const showAll = (): void => {
    heading.current?.focus();
    setCell({});
  };
  return (
    <>
      <Matrix findings={findings} chosen={cell} onChoose={setCell} />
      <div class="row list-head">
        <h2 ref={heading} tabIndex={-1} aria-live="polite">
          {isFiltered ? cellName(cell) : t('Findings')} <span class="quiet">({shown.length})</span>
        </h2>
        {isFiltered && <Button onClick={showAll}>{t('Show All')}</Button>}
        <span class="grow" />
        <Checkbox checked={openOnly} onChange={setOpenOnly}>
          {t('Open only')}
        </Checkbox>
      </div>
      {shown.length === 0 && <p class="quiet">{t('No finding matches.')}</p>}
      <ul class="plain stack findings">
        {shown.map((finding) => (
          <Finding key={finding.id} finding={finding} />
        ))}
      </ul>
    </>
  );
}

mount(AuditPage);
