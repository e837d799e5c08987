import './accept.css';
import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import type { AcceptState, ShownCheck } from '../../src/pages/accept';
import { Button } from '../shared/controls';
import { mount } from '../shared/mount';
import { FileLink, orToast } from '../shared/notices';
import { ask } from './ask';
import { Checks, focusCheck } from './checks';
import { EvidenceList } from './evidence';
import { useMarking } from './marking';
import { Accepted, focusGate, OpenGate, ShutGate } from './standing';

function AcceptPage({ state }: { readonly state: AcceptState }): VNode {
  const { name, title, files, groups, evidence, standing } = state;
  const marking = useMarking();
  const checks = groups.flatMap((group) => group.checks);
  const unsaved = checks.find(
    (check) => marking.draftOf(check) !== undefined && marking.draftOf(check) !== check.remark,
  );
  const nextOpen =
    checks.find((check) => check.state === 'pending') ?? checks.find((check) => check.state === 'failed');
  const waiting = standing.is === 'shut' && !nextOpen ? standing.reasons[0]?.message : undefined;

  return (
    <>
      <main class="page stack">
        <header class="stack tight">
          <p class="eyebrow">
            {t('Acceptance')} · {name}
          </p>
          <h1>{title}</h1>
          <p class="row files">
            {files.map((file) => (
              <FileLink key={file} file={file} />
            ))}
          </p>
        </header>
        {standing.is === 'done' && <Accepted />}
        {evidence.length > 0 && <EvidenceList evidence={evidence} />}
        {standing.is !== 'done' && <Checks groups={groups} marking={marking} />}
        {standing.is === 'shut' && <ShutGate standing={standing} />}
        {standing.is === 'open' && (
          <OpenGate standing={standing} held={unsaved !== undefined || marking.busy} />
        )}
      </main>
      {standing.is !== 'done' && (
        <footer class="action-bar">
          {nextOpen && (
            <Button
              onClick={() => {
                focusCheck(nextOpen);
              }}
            >
              {t('Next Open Check')}
            </Button>
          )}
          {standing.is === 'shut' && standing.waitsOn === 'agent' && (
            <Button
              icon="send"
              disabled={unsaved !== undefined}
              onClick={() => {
                orToast(ask('handOff', undefined));
              }}
            >
              {t('Send to Agent')}
            </Button>
          )}
          {standing.is === 'open' && (
            <Button icon="arrow-down" onClick={focusGate}>
              {t('Go to Acceptance')}
            </Button>
          )}
          <div class="tally" role="status">
            {unsaved ? (
              <button
                type="button"
                class="link"
                onClick={() => {
                  focusCheck(unsaved);
                }}
              >
                {t('Save or cancel the remark on check {0}', unsaved.number)}
              </button>
            ) : (
              (waiting ?? <Tally checks={checks} />)
            )}
          </div>
        </footer>
      )}
    </>
  );
}

function Tally({ checks }: { readonly checks: readonly ShownCheck[] }): VNode | null {
  if (checks.length === 0) return null;
  const passed = checks.filter(({ state }) => state === 'passed').length;
  const failed = checks.filter(({ state }) => state === 'failed').length;
  return (
    <>
      <span class="meter" aria-hidden="true">
        <span class="pass" style={{ width: `${(100 * passed) / checks.length}%` }} />
        <span class="error" style={{ width: `${(100 * failed) / checks.length}%` }} />
      </span>
      {failed > 0
        ? t('{0} of {1} passed, {2} failed', passed, checks.length, failed)
        : t('{0} of {1} passed', passed, checks.length)}
    </>
  );
}

mount(AcceptPage);
