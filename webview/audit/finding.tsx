import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { valueLabel } from '../../src/guidance/value-label';
import type { Flaw, ShownFinding } from '../../src/pages/audit';
import { natureLabel } from '../../src/workflows/audit/terms';
import { Icon } from '../shared/controls';
import { askCommon } from '../shared/editor';
import { useDraft } from '../shared/hooks';
import { Markdown } from '../shared/markdown/markdown';
import { FileLink, Notice, orToast } from '../shared/notices';
import { Actions } from './actions';
import { isOpen, toneOf } from './filter';

export function Finding({ finding }: { readonly finding: ShownFinding }): VNode {
  const { id, number, title, natures, severity, confidence, at, body, work } = finding;
  const [expanded, setExpanded] = useDraft(`expanded ${id}`, false);
  const toggle = useRef<HTMLButtonElement | null>(null);
  const facts = [
    ...natures.map(natureLabel),
    ...(confidence ? [t('confidence: {0}', valueLabel(confidence))] : []),
  ];
  return (
    <li class={`finding card stack tight ${isOpen(finding) ? toneOf(severity) : ''}`}>
      <h3>
        <button
          type="button"
          class="finding-title with-icon"
          ref={toggle}
          aria-expanded={expanded}
          onClick={() => {
            setExpanded(!expanded);
          }}
        >
          <Icon name={expanded ? 'chevron-down' : 'chevron-right'} />
          <span>
            <span class="quiet">{number}.</span>{' '}
            {title
              .split('`')
              .map((part, place) => (place % 2 === 1 ? <code key={place}>{part}</code> : part))}
          </span>
        </button>
      </h3>
      <div class="finding-content stack tight">
        <p class="row">
          <span class="chip">{severity === undefined ? t('no severity') : valueLabel(severity)}</span>
          <Standing finding={finding} />
          <span class="quiet">{facts.join(' · ')}</span>
        </p>
        <Evidence finding={finding} />
        {work && (
          <p class="with-icon">
            <Icon name="arrow-right" />
            <span>
              <FileLink file={work.file}>{work.id}</FileLink> <span class="chip phase">{work.phase}</span>
            </span>
          </p>
        )}
        <Flaws flaws={finding.problems} />
        {expanded && (
          <div class="finding-body stack tight">
            <Markdown excerpt={body} />
            <p>
              <FileLink {...at} />
            </p>
          </div>
        )}
        <Actions finding={finding} onLeave={() => toggle.current?.focus()} />
      </div>
    </li>
  );
}

function Standing({ finding: { phase, status } }: { readonly finding: ShownFinding }): VNode | null {
  if (phase === 'open')
    return status === undefined || status === 'open' ? null : (
      <span class="chip phase">{valueLabel(status)}</span>
    );
  const [icon, word] =
    phase === 'done'
      ? ['pass', t('resolved')]
      : phase === 'dropped'
        ? ['circle-slash', t('dropped')]
        : ['warning', t('unknown')];
  return (
    <span class="chip" title={status}>
      <Icon name={icon} />
      {word}
    </span>
  );
}

function Evidence({ finding: { anchors, at } }: { readonly finding: ShownFinding }): VNode | null {
  if (anchors.length === 0) return null;
  return (
    <p class="with-icon">
      <Icon name="code" />
      <span class="row anchors">
        {anchors.map(({ label, path, lines, symbol }) => (
          <button
            key={label}
            type="button"
            class="link"
            title={path}
            onClick={() => {
              const ranges = lines.map(([first, last]): [number, number] => [
                Math.max(1, first),
                Math.max(1, last),
              ]);
              orToast(askCommon('openCode', { from: at.file, path, lines: ranges, symbol }));
            }}
          >
            {label}
          </button>
        ))}
      </span>
    </p>
  );
}

export function Flaws({ flaws }: { readonly flaws: readonly Flaw[] }): VNode {
  return (
    <>
      {flaws.map(({ file, line, message }) => (
        <Notice key={`${line} ${message}`} level="warning" actions={<FileLink file={file} line={line} />}>
          {message}
        </Notice>
      ))}
    </>
  );
}
